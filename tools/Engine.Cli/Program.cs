using System.Runtime.InteropServices;
using Galley.Engine.Cli;

using var stop = new CancellationTokenSource();
using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, CleanUp);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, CleanUp);
return CommandLine.Run(args, Terminal.OfProcess(), stop.Token);

// The signal goes on to end the process at once, so no half-written file may be left.
void CleanUp(PosixSignalContext signal)
{
    stop.Cancel();
    OutputFile.DeleteDrafts();
}
