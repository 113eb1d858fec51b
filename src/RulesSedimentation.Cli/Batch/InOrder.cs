using RulesSedimentation.Inputs;

namespace RulesSedimentation.Cli;

/// <summary>Spreads work over every core and gives the results in input order. Reading waits for writing, so memory stays level.</summary>
internal static class InOrder
{
    private const int CharactersPerChunk = 1 << 18;

    public static IEnumerable<T> Map<T>(IEnumerable<PendingDesign> designs, int chunkSize, Func<PendingDesign[], T[]> work)
    {
        int mostRunning = (2 * Environment.ProcessorCount) + 2;
        Queue<Task<T[]>> running = [];
        List<PendingDesign> chunk = [];
        int characters = 0;
        foreach (PendingDesign design in designs)
        {
            chunk.Add(design);
            characters += design.Size;
            if (chunk.Count < chunkSize && characters < CharactersPerChunk)
            {
                continue;
            }

            running.Enqueue(Start([.. chunk], work));
            chunk.Clear();
            characters = 0;
            foreach (T result in running.Count >= mostRunning ? running.Dequeue().GetAwaiter().GetResult() : [])
            {
                yield return result;
            }
        }

        // The last chunk is done here, so that a single design never waits for a thread.
        running.Enqueue(Task.FromResult(work([.. chunk])));
        foreach (T result in running.SelectMany(task => task.GetAwaiter().GetResult()))
        {
            yield return result;
        }
    }

    private static Task<T[]> Start<T>(PendingDesign[] chunk, Func<PendingDesign[], T[]> work) => Task.Run(() => work(chunk));
}
