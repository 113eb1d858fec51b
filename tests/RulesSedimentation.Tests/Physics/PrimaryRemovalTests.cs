using RulesSedimentation.Physics;

namespace RulesSedimentation.Tests.Physics;

public class PrimaryRemovalTests
{
    [Theory]
    [InlineData(2.4192, 0.3644, 0.5848)]
    [InlineData(0.96768, 0.2591, 0.4598)]
    public void The_worked_example_and_its_inverse(double hours, double bod, double tss)
    {
        Assert.Equal(bod, PrimaryRemoval.Bod.At(hours * Lab.Hour), 4);
        Assert.Equal(tss, PrimaryRemoval.Tss.At(hours * Lab.Hour), 4);
        Near.Equal(hours * Lab.Hour, PrimaryRemoval.Bod.DetentionFor(bod).Value, 0.001);
        Near.Equal(hours * Lab.Hour, PrimaryRemoval.Tss.DetentionFor(tss).Value, 0.001);
    }

    [Fact]
    public void Half_the_BOD_is_out_of_reach() => PrimaryRemoval.Bod.DetentionFor(0.5).IsNotKnown("levels off");
}
