using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using System.Text;
using RulesSedimentation.Reports;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary>Parses the command line, runs the command, and turns whatever goes wrong into a message and an exit code.</summary>
internal static class App
{
    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            return (int)Dispatch(args, terminal);
        }
        catch (BadInputException bad)
        {
            foreach (InputError error in bad.Errors)
            {
                Invocation.Report(terminal, error);
            }

            return (int)ExitCode.BadInput;
        }
        catch (IOException fault)
        {
            terminal.Error.WriteLine(TextPage.Safe($"error: Reading or writing stopped part-way, so the output is not complete. {fault.Message}"));
            return (int)ExitCode.BadInput;
        }
        catch (Exception fault)
        {
            Exception cause = fault.GetBaseException();
            terminal.Error.WriteLine(TextPage.Safe($"error: A fault in sedcheck itself, not in your input: {cause.GetType().Name}: {cause.Message}"));
            terminal.Error.WriteLine(Environment.GetEnvironmentVariable("SEDCHECK_TRACE") is null ? "Set SEDCHECK_TRACE=1 for the details to report." : fault.ToString());
            return (int)ExitCode.ToolFault;
        }
    }

    private static ExitCode Dispatch(string[] args, Terminal terminal)
    {
        var root = new Command("sedcheck", "Tells whether a sedimentation tank meets a design standard, why not, and what would mend it.")
        {
            new HelpOption { Recursive = true },
            new VersionOption { Action = new Step(terminal, PrintVersion) { ForOption = true } },
        };
        foreach (Command command in Features.Commands(terminal))
        {
            root.Add(command);
        }

        // A leading @ is part of a file's name here, not a file of further arguments.
        ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is ParseErrorAction)
        {
            ReportUsage(parsed, terminal);
            return ExitCode.BadInput;
        }

        using StreamWriter help = TextPage.WriterOn(terminal.Output);
        return (ExitCode)parsed.Invoke(new InvocationConfiguration { Output = help, Error = terminal.Error, EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
    }

    private static ExitCode PrintVersion(Invocation run)
    {
        run.Terminal.Output.Write(Encoding.UTF8.GetBytes(JsonOutput.ToolVersion + "\n"));
        return ExitCode.Success;
    }

    private static void ReportUsage(ParseResult parsed, Terminal terminal)
    {
        Command command = parsed.CommandResult.Command;
        foreach (ParseError error in parsed.Errors)
        {
            terminal.Error.WriteLine(TextPage.Safe($"error: {error.Message}"));
        }

        if (command.Subcommands.Count > 0)
        {
            terminal.Error.WriteLine(Spelling.Suggest(parsed.UnmatchedTokens.Count > 0 ? parsed.UnmatchedTokens[0] : "", [.. command.Subcommands.Select(known => known.Name)]));
        }

        terminal.Error.WriteLine($"See: {string.Join(' ', command.Parents.Select(parent => parent.Name).Prepend("sedcheck").Append(command.Name).Distinct())} --help");
    }
}
