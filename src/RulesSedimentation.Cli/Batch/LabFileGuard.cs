using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary>Keeps the output from replacing lab data that a design names, which is known only once the design is read.</summary>
internal sealed class LabFileGuard(string? output)
{
    private readonly Field[] tables = File.Exists(output) ? Array.FindAll(Fields.OfStage, field => field.Kind == FieldKind.Table) : [];

    public ReadResult<Design> Admit(ReadResult<Design> read)
    {
        foreach (Field table in tables)
        {
            Refuse(read.Value?[table]?.Location.File);
        }

        for (int i = 0; i < read.Errors.Count && tables.Length > 0; i++)
        {
            Refuse(read.Errors[i].File);
        }

        return read;
    }

    private void Refuse(string? file)
    {
        if (File.Exists(file) && Output.IsSameFile(file, output!))
        {
            throw Output.WouldReplaceInput(output!);
        }
    }
}
