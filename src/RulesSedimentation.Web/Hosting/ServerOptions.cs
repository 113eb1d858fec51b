using System.Net;
using RulesSedimentation.Criteria;

namespace RulesSedimentation.Web.Hosting;

/// <summary>Where the server listens, what it offers and how much it takes on.</summary>
internal sealed record ServerOptions
{
    public IPAddress Address { get; init; } = IPAddress.Loopback;

    /// <summary>Zero picks a free port.</summary>
    public int Port { get; init; }

    /// <summary>Names, besides localhost, that clients may reach the server by.</summary>
    public IReadOnlyList<string> HostNames { get; init; } = [];

    public StandardLibrary Library { get; init; } = new();

    /// <summary>For every request but a workbook.</summary>
    public Allowance Requests { get; init; } = new(Megabytes: 8, TimeSpan.FromSeconds(30), AtOnce: Math.Max(4, Environment.ProcessorCount), Waiting: 256);

    /// <summary>Workbooks have their own turn, so that a long one never holds up the form.</summary>
    public Allowance Workbooks { get; init; } = new(Megabytes: 64, TimeSpan.FromMinutes(5), AtOnce: 2, Waiting: 8);
}

/// <summary>The limits on one kind of request.</summary>
/// <param name="Megabytes">The largest body.</param>
/// <param name="Time">From its arrival to its answer, waiting included.</param>
/// <param name="AtOnce">How many are worked on together.</param>
/// <param name="Waiting">How many more may wait for their turn.</param>
internal sealed record Allowance(int Megabytes, TimeSpan Time, int AtOnce, int Waiting);
