using System.Text;
using ExcelDataReader;
using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>Reads every worksheet of an XLSX or XLS file that holds designs, and names the others.</summary>
internal static class Workbook
{
    public static IEnumerable<PendingDesign> Split(Stream stream, byte[] head, string name, ReadOptions options, SheetOptions sheet)
    {
        var file = new Location(name);

        // A workbook's index is at its end, and two readers take turns in it, so it is held whole, still packed.
        ArraySegment<byte> bytes = Load(stream, head, file);
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using WorkbookPackage? package = head[0] == 'P' ? Guarded(file, () => new WorkbookPackage(Open(bytes), file, sheet.MostUnpackedMegabytes)) : null;
        using IExcelDataReader reader = Guarded(file, () => ExcelReaderFactory.CreateReader(Open(bytes)));
        var names = new ColumnNames(sheet);
        (List<string> all, List<string> skipped, List<InputError> reasons) = ([], [], []);
        bool any = false;
        for (bool more = reader.ResultsCount > 0; more; more = Guarded(file, reader.NextResult))
        {
            string title = reader.Name;
            bool chosen = sheet.Worksheets.Contains(title, StringComparer.OrdinalIgnoreCase);
            all.Add(title);
            if (!chosen && (sheet.Worksheets.Count > 0 || reader.VisibleState is "hidden" or "veryhidden"))
            {
                skipped.AddRange(sheet.Worksheets.Count > 0 ? [] : [$"{Spelling.Quote(title)} (hidden)"]);
                continue;
            }

            var context = new SheetContext(file with { Sheet = title }, options, sheet, names);
            foreach ((int index, PendingDesign design) in SheetReader.Split(WorksheetRows.Read(reader, package, context), context).Index())
            {
                if (index == 0 && !chosen && design.Source is null && design.Build().Errors[0] is { Code: "not-a-design" or "no-rows" } reason)
                {
                    skipped.AddRange(reader.RowCount > 0 ? [$"{Spelling.Quote(title)} (no designs found)"] : []);
                    reasons.Add(reason);
                    break;
                }

                any = true;
                yield return design;
            }
        }

        foreach (string wanted in sheet.Worksheets.Except(all, StringComparer.OrdinalIgnoreCase))
        {
            any = true;
            yield return PendingDesign.Refused(file.Error("unknown-sheet", null, $"There is no worksheet {Spelling.Quote(wanted)}.", Spelling.Suggest(wanted, all)));
        }

        if (!any)
        {
            yield return PendingDesign.Refused(reasons.Find(reason => reason.Code == "no-rows") ?? reasons.FirstOrDefault()
                ?? file.Error("empty-file", null, "The workbook has no visible worksheet.", "Name a hidden one with --sheet."));
        }
        else if (skipped.Count > 0)
        {
            sheet.Notify?.Invoke($"{name}: Worksheets not read: {string.Join(", ", skipped)}. Use --sheet NAME to read one.");
        }
    }

    /// <summary>The workbook libraries throw all kinds of exception at a damaged file.</summary>
    public static T Guarded<T>(Location at, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is not (InputException or OutOfMemoryException))
        {
            throw new InputException(fault is ExcelDataReader.Exceptions.InvalidPasswordException
                ? at.Error("broken-workbook", null, "The workbook is protected by a password.", "Save a copy without one.")
                : at.Error("broken-workbook", null, "The file is damaged, or is not an Excel workbook.", "Open it in Excel or LibreOffice and save it as XLSX or CSV."));
        }
    }

    private static MemoryStream Open(ArraySegment<byte> bytes) => new(bytes.Array!, 0, bytes.Count, writable: false);

    private static ArraySegment<byte> Load(Stream stream, byte[] head, Location file)
    {
        const int Most = InputLimits.WorkbookMegabytes * TextFile.Megabyte;
        long known = stream.CanSeek ? stream.Length : 0;
        using var whole = new MemoryStream(known > Most ? 0 : (int)known);
        whole.Write(head);
        byte[] buffer = new byte[1 << 16];
        for (int read; (read = stream.Read(buffer)) > 0;)
        {
            if (Math.Max(known, whole.Length + read) > Most)
            {
                throw InputLimits.Exceeded(file, $"The workbook is larger than {InputLimits.WorkbookMegabytes} MB.");
            }

            whole.Write(buffer, 0, read);
        }

        return new(whole.GetBuffer(), 0, (int)whole.Length);
    }
}
