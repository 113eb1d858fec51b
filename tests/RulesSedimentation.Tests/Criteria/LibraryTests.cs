using System.Collections;
using System.Globalization;
using System.Runtime.Loader;
using System.Text;
using RulesSedimentation.Criteria;
using static RulesSedimentation.Tests.Criteria.Sample;

namespace RulesSedimentation.Tests.Criteria;

/// <summary>Versions, dates, folders and paths.</summary>
public class LibraryTests
{
    private static readonly string Depth = $"'criteria': [{Rule("'fact': 'depth', 'min': '3 m'")}]";

    [Theory]
    [InlineData("acme", "", "1.10.0")]
    [InlineData("ACME @ 1.2.0", "", "1.2.0")]
    [InlineData("acme", "2025-01-01", "1.10.0")]
    [InlineData("acme", "2024-12-31", "1.2.1")]
    [InlineData("acme", "2019-12-31", "not-in-force")]
    [InlineData("acme@1.10.0", "2024-12-31", "not-in-force")]
    [InlineData("acme@2.0.0", "", "unknown-standard")]
    public void The_newest_version_in_force_is_chosen_unless_one_is_pinned(string reference, string day, string chosen)
    {
        StandardLibrary library = Library(Dated("1.2.0", "2020-01-01"), Dated("1.10.0", "2025-01-01"), Dated("1.2.1", "2020-01-01"));
        var loaded = (library with { AsOf = day.Length == 0 ? null : DateOnly.Parse(day, CultureInfo.InvariantCulture) }).Load(reference);

        Assert.Equal(chosen, loaded.Value?.Version ?? loaded.Codes());
    }

    [Theory]
    [InlineData(2019, "2.0.0")]
    [InlineData(2021, "1.0.0")]
    public void A_version_with_no_date_is_never_used_or_passed_over_in_silence(int year, string chosen)
    {
        List<string> notes = [];
        StandardLibrary library = Library(Dated("1.0.0", "2020-01-01"), File(Depth, version: "2.0.0")) with { AsOf = new(year, 1, 1), Notify = notes.Add };

        Assert.Equal(chosen, library.Load("acme").ValueOrThrow().Version);
        Assert.StartsWith("acme@2.0.0 gives no effective date", Assert.Single(notes), StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_named_by_its_path_is_held_to_the_date_too()
    {
        using var folder = new TempFolder();

        Assert.Equal("not-in-force", new StandardLibrary { AsOf = new(2019, 1, 1) }.Load(folder.Write("acme.json", Dated("1.0.0", "2020-01-01"))).Codes());
    }

    [Fact]
    public void A_firms_folder_gives_its_standards_and_passes_over_other_files()
    {
        using var folder = new TempFolder();
        folder.Write("acme/1.0.0.json", [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(File(Depth))]);
        folder.Write("East Office/EAST.JSON", File("'extends': ['acme@1.0.0', '..\\\\base.json']", "east"));
        folder.Write("base.json", File(Depth, "base"));
        folder.Write("copy-of-pst.json", Repository.Text("criteria/pst/1.0.0.json"));
        string design = folder.Write("plant.json", DesignText);

        Sedcheck run = Sedcheck.Run("check", design, "--criteria", folder.Root, "--standard", "east", "--format", "json");

        Assert.Equal(0, run.Exit);
        Assert.Equal(["acme/x", "base/x"], run.Json["results"][0]["findings"].AsArray().Select(finding => (string)finding["criterion"]));
    }

    [Theory]
    [InlineData("pst", "1.0.0", "id-taken")]
    [InlineData("pst", "9.0.0", "id-taken")]
    [InlineData("acme", "1.0.0", "repeated-id")]
    public void A_firms_file_never_stands_in_for_another(string id, string version, string code)
    {
        using var folder = new TempFolder();
        folder.Write("one.json", File(Depth));
        folder.Write("two.json", File(Depth.Replace("3 m", "1 m", StringComparison.Ordinal), id, version));

        Assert.Equal(code, new StandardLibrary().WithFolder(folder.Root).Codes());
    }

    [Theory]
    [InlineData(1252, "Resolución, m³", "Resolución, m³")]
    [InlineData(65001, "침전지", "침전지")]
    [InlineData(949, "침전지", "unknown-encoding")]
    [InlineData(1251, "Отстойник", "unknown-encoding")]
    public void A_title_in_a_code_page_is_read_rightly_or_refused(int codePage, string title, string read)
    {
        using var folder = new TempFolder();
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.UTF8;
        var loaded = Standard.Load(folder.Write("acme.json", encoding.GetBytes(File(Depth).Replace("Acme", title, StringComparison.Ordinal))));

        Assert.Equal(read, loaded.Value?.Title ?? loaded.Codes());
    }

    [Fact]
    public void Where_paths_are_not_allowed_nothing_is_read_from_disk()
    {
        using var folder = new TempFolder();
        string parent = folder.Write("base.json", File(Depth, "base"));
        var library = new StandardLibrary { AllowsPaths = false };

        Assert.Equal("unknown-standard", library.Load(parent).Codes());
        Assert.Equal("unknown-standard", library.LoadText(File("'extends': ['base.json']"), "upload").Codes());
    }

    [Fact]
    public void Spacing_comments_letter_case_of_keys_and_examples_leave_the_hash_alone()
    {
        string plain = File(Depth);
        string retyped = "// Ours\r\n" + plain.Replace("\"level\": \"shall\"", "\"Level\":\r\n\" SHALL\"", StringComparison.Ordinal).Replace("3 m", "3 m ", StringComparison.Ordinal);

        Assert.Equal(Load(plain).ValueOrThrow().Sha256, Load(retyped).ValueOrThrow().Sha256);
        Assert.Equal(Load(plain).ValueOrThrow().Sha256, Load(File(Depth + ", 'examples': []")).ValueOrThrow().Sha256);
        Assert.NotEqual(Load(plain).ValueOrThrow().Sha256, Load(plain.Replace("3 m", "3.1 m", StringComparison.Ordinal)).ValueOrThrow().Sha256);
    }

    [Fact]
    public void Loading_one_standard_reads_no_other()
    {
        // Other tests have read every file, so this one loads a second copy of the library, with its own static state.
        System.Reflection.Assembly fresh = new AssemblyLoadContext("fresh").LoadFromAssemblyPath(typeof(Standard).Assembly.Location);
        Type file = fresh.GetType(typeof(CriteriaFile).FullName);
        fresh.GetType(typeof(Standard).FullName).GetMethod(nameof(Standard.Load)).Invoke(null, ["us-wy-wastewater"]);
        IEnumerable<object> shipped = ((IEnumerable)file.GetProperty(nameof(CriteriaFile.Shipped)).GetValue(null)).Cast<object>();

        Assert.Equal(["us-wy-wastewater@1.0.0"], shipped.Where(one => (bool)file.GetProperty(nameof(CriteriaFile.IsRead)).GetValue(one)).Select(one => one.ToString()));
    }

    private static string Dated(string version, string day) => File(Depth, version: version, source: $", 'effective': '{day}'");
}
