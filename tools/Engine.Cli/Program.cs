using System.Runtime.InteropServices;
using Galley.Engine.Cli;

using var stop = new CancellationTokenSource();
using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, FinishWriting);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, FinishWriting);
return CommandLine.Run(args, Terminal.OfProcess(), stop.Token);

// The signal goes on to end the process at once, but never in the middle of a file.
void FinishWriting(PosixSignalContext signal)
{
    stop.Cancel();
    OutputFile.WaitUntilIdle();
}
