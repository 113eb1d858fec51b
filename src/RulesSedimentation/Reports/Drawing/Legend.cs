namespace RulesSedimentation.Reports;

/// <summary>The key and notes of a picture. They stand clear of it, one under another, so no proportions can make them collide.</summary>
internal sealed class Legend(Canvas canvas)
{
    public const double FontSize = 11;

    private const double LineHeight = 15;
    private const double SampleWidth = 30;

    private readonly List<(string Text, Action<Box>? Sample)> entries = [];

    public void Add(string text, Action<Box> sample) => entries.Add((text, sample));

    public void Add(string text, Pen pen) => Add(text, box => canvas.Line(pen, (box.Left, box.CentreY), (box.Right, box.CentreY)));

    public void Note(string text) => entries.Add((text, null));

    /// <summary>Draws the key, then the notes, out to the right edge, and returns where they end.</summary>
    public double Draw(double left, double top)
    {
        foreach ((string text, Action<Box>? sample) in entries.OrderBy(entry => entry.Sample is null))
        {
            sample?.Invoke(new(left, top + 2, SampleWidth, 10));
            double x = sample is null ? left : left + SampleWidth + 8;
            foreach (string line in TextPage.Wrap(text, (int)((Canvas.PageWidth - x) / Canvas.WidthOf("0", FontSize))))
            {
                canvas.Text(line, x, top + FontSize, size: FontSize, colour: sample is null ? Pen.Grey : Pen.Ink);
                top += LineHeight;
            }

            top += 2;
        }

        return top + 2;
    }
}
