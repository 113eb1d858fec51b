namespace RulesSedimentation.Tests.Batch;

/// <summary>A pipe that gives a few bytes at a time, so that every character and line end is split somewhere.</summary>
internal sealed class Trickle(byte[] bytes, int seed) : MemoryStream(bytes)
{
    private readonly Random random = new(seed);

    public override bool CanSeek => false;

    public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, random.Next(1, 8)));
}
