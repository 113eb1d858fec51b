namespace RulesSedimentation.Reports;

/// <summary>Text that this library built as markup. It is the only kind that a template does not encode.</summary>
internal sealed record Markup(string Text);
