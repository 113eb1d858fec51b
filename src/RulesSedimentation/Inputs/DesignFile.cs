using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>Reads design files: JSON, JSON Lines, CSV, TSV, XLSX and XLS.</summary>
public static class DesignFile
{
    /// <summary>Reads a file, in whatever format and encoding it was saved.</summary>
    /// <param name="path">The file.</param>
    /// <returns>Each design or its faults, in order; a single failure if the file itself cannot be read.</returns>
    public static IReadOnlyList<ReadResult<Design>> Read(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Read(path, ReadOptions.Default);
    }

    /// <summary>Reads designs from JSON that holds one or an array of them.</summary>
    /// <param name="json">The text of a design file.</param>
    /// <param name="name">What errors call it.</param>
    /// <returns>Each design or its faults, in order; a single failure if the text is not JSON.</returns>
    public static IReadOnlyList<ReadResult<Design>> Parse(string json, string name = "design")
    {
        ArgumentNullException.ThrowIfNull(json);
        return Parse(json, name, ReadOptions.Default);
    }

    internal static IReadOnlyList<ReadResult<Design>> Read(string path, ReadOptions options) => [.. RepeatedIds.Build(DesignSource.Split(path, options, SheetOptions.Default), notify: null)];

    internal static IReadOnlyList<ReadResult<Design>> Read(Stream stream, string name, ReadOptions options) => [.. DesignSource.Read(stream, name, options, SheetOptions.Default)];

    internal static IReadOnlyList<ReadResult<Design>> Parse(string json, string name, ReadOptions options) => NodeParser.Parse(json.TrimStart('\uFEFF'), name) switch
    {
        { Value: null } broken => [new(broken.Errors)],
        { Value: { IsArray: true, Children.Count: 0 } empty } => [new(empty.Error("empty-file", "The list holds no design.", "Check that it is the right file."))],
        { Value: { } root } => [.. root.OneOrMany.Select(node => DesignReader.Read(node, options))],
    };
}
