using RulesSedimentation.Cli;

return App.Run(args, Terminal.OfProcess());
