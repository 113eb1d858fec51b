using System.Globalization;
using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>Reads one design from JSON, finding all of its faults in one pass.</summary>
internal sealed class DesignReader
{
    private const int CurrentVersion = 1;

    private static readonly string[] Blocks = [.. Fields.OfStage.Select(field => field.Block).Where(block => block.Length > 0).Distinct()];
    private static readonly string[] Sections = ["$schema", "schemaVersion", "tanks", "attributes", "stated", "sizing"];
    private static readonly Dictionary<string, KeySet> StageKeys = Blocks.Prepend("").ToDictionary(block => block, KeysOf);
    private static readonly KeySet TankKeys = new([.. Fields.OfTank.Select(field => field.Key)], Fields.OfTank);

    private readonly DesignDraft draft;
    private readonly ObjectReader objects;
    private readonly ReadOptions options;

    private DesignReader(Location location, ReadOptions options)
    {
        draft = new(location);
        objects = new(draft.Refuse);
        this.options = options;
    }

    public static ReadResult<Design> Read(Node node, ReadOptions options)
    {
        if (!node.IsObject || (node["criteria"] ?? node["extends"] ?? node["results"]) is not null && node["service"] is null)
        {
            return new(node.Location.Error("not-a-design", null, "This is not a design.", "A design is an object with an id, a service, a flow and tanks: sedcheck init writes one."));
        }

        if (node["schemaVersion"] is { } version && !(double.TryParse(version.Text, CultureInfo.InvariantCulture, out double number) && number == CurrentVersion))
        {
            return new(version.Error("newer-version", $"The file is of format {Spelling.Quote(version.Text)}, and this sedcheck reads format 1.", "Update sedcheck, or correct the number."));
        }

        var reader = new DesignReader(node.Location, options);
        reader.ReadBlock(node, "");
        return reader.draft.Finish(options);
    }

    private static KeySet KeysOf(string block)
    {
        Field[] own = Array.FindAll(Fields.OfStage, field => field.Block == block);
        string prefix = block.Length == 0 ? "" : block + ".";
        IEnumerable<string> inner = Fields.OfStage.Where(field => field.Block.Length > prefix.Length && field.Block.StartsWith(prefix, StringComparison.Ordinal))
            .Select(field => field.Block[prefix.Length..].Split('.')[0]);
        return new([.. own.Select(field => field.Key), .. inner.Distinct(), .. block.Length == 0 ? Sections : []], own);
    }

    private void ReadBlock(Node block, string path)
    {
        foreach ((string key, Field? field, Node member) in objects.Members(block, path, StageKeys[path]))
        {
            string inner = path.Length == 0 ? key : $"{path}.{key}";
            if (field is not null)
            {
                ReadField(field, 0, member);
            }
            else if (StageKeys.ContainsKey(inner))
            {
                ReadBlock(member, inner);
            }
            else
            {
                ReadSection(key, member);
            }
        }
    }

    private void ReadSection(string key, Node section)
    {
        switch (key)
        {
            case "tanks":
                ReadTanks(section);
                break;
            case "attributes":
                draft.Answers.AddRange(objects.Scalars(section, key).Select(answer => new Answer(answer.Key, answer.Text, answer.Location)));
                break;
            case "sizing":
                draft.Targets.AddRange(objects.Scalars(section, key).Select(target => new SizingTarget(target.Key, target.Text, target.Location)));
                break;
            case "stated":
                StatedReader.Read(section, draft, objects);
                break;
        }
    }

    private void ReadTanks(Node tanks)
    {
        foreach (Node group in tanks.OneOrMany)
        {
            int tank = draft.AddTank(group.Location);
            if (tank < 0)
            {
                return;
            }

            foreach ((_, Field? field, Node member) in objects.Members(group, FormattableString.Invariant($"tanks[{tank}]"), TankKeys))
            {
                ReadField(field!, tank, member);
            }
        }
    }

    private void ReadField(Field field, int tank, Node member)
    {
        if (field.Kind == FieldKind.Table)
        {
            draft[field, tank] = TableReader.Read(field, member, objects, options);
        }
        else if (objects.IsScalar(member, field.PathIn(tank)) && (field == StageFields.Id || !Blanks.Is(member.Text)))
        {
            draft.Read(field, tank, field.Kind switch { FieldKind.Flag => CellWords.YesOrNo(member.Text), FieldKind.Choice => CellWords.Plain(member.Text), _ => member.Text }, member.Location);
        }
    }
}
