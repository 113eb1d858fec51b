using RulesSedimentation.Designs;

namespace RulesSedimentation.Inputs;

/// <summary>Finds the names among a sheet's first rows: across one row in a table, or down one column in a form.</summary>
/// <param name="Score">How many different fields are named; 0 if too few for a sheet of designs.</param>
/// <param name="Position">The header's place among the rows, or the column of a form's labels.</param>
/// <param name="IsForm">Whether the names run down a column.</param>
internal readonly record struct HeaderSearch(int Score, int Position, bool IsForm)
{
    /// <summary>How many rows that are not empty are searched.</summary>
    public const int Rows = 60;

    private const int LabelColumns = 4;
    private const int Convincing = 5;

    public static HeaderSearch Find(List<SheetRow> top, ColumnNames names)
    {
        HeaderSearch best = default;
        for (int row = 0; row < top.Count && (best.Score < Convincing || row <= best.Position + 1); row++)
        {
            best = ScoreOf(top[row].Texts(), names) is int score && score > best.Score ? new(score, row, IsForm: false) : best;
        }

        for (int column = 0; column < LabelColumns && best.Score < Convincing; column++)
        {
            best = ScoreOf(top.Where(row => row.HasSeveral()).Select(row => row.Text(column)), names) is int score && score > best.Score ? new(score, column, IsForm: true) : best;
        }

        return best;
    }

    /// <summary>Lab data may have an id, a depth and a concentration, but no service, shape or average flow.</summary>
    public static int ScoreOf(IEnumerable<string> headers, ColumnNames names)
    {
        Field[] fields = [.. headers.Select(names.FieldOf).OfType<Field>().Distinct()];
        return fields.Length >= Convincing || (fields.Length > 1 && fields.Any(field => field == StageFields.Service || field == TankFields.Shape || field == FlowFields.Average)) ? fields.Length : 0;
    }
}
