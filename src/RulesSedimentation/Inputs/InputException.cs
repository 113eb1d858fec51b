using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>Ends the reading of one file from deep inside a reader. It never leaves <see cref="DesignSource"/>.</summary>
internal sealed class InputException(InputError error) : Exception(error.ToString())
{
    public InputError Error => error;

    /// <summary>The items up to a fault, and then the fault as an item, so that what was read before it is not lost.</summary>
    public static IEnumerable<T> Catch<T>(IEnumerable<T> items, string name, Func<InputError, T> asItem)
    {
        using IEnumerator<T> each = items.GetEnumerator();
        while (true)
        {
            InputError? error = null;
            try
            {
                if (!each.MoveNext())
                {
                    yield break;
                }
            }
            catch (Exception fault) when (fault is InputException or IOException)
            {
                error = (fault as InputException)?.Error ?? TextFile.Unreadable(name, fault);
            }

            yield return error is null ? each.Current : asItem(error);
            if (error is not null)
            {
                yield break;
            }
        }
    }
}
