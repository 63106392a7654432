using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Galley.Engine.Benchmarks;
using Perfolizer.Horology;

if (args is ["memory"])
{
    MemoryReport.Write(Console.Out);
    return 0;
}

if (args is ["server"])
{
    ServerReport.Write(Console.Out);
    return 0;
}

// The warm-up is long enough for the JIT to reach its last tier.
var job = args.Contains("--dry")
    ? Job.Dry
    : Job.Default.WithWarmupCount(8).WithIterationCount(10).WithIterationTime(TimeInterval.FromMilliseconds(150));
var config = DefaultConfig.Instance
    .AddJob(job.WithToolchain(InProcessEmitToolchain.Instance).AsDefault())
    .AddDiagnoser(new MemoryDiagnoser(new(displayGenColumns: false)))
    .HideColumns(Column.StdDev, Column.Median, Column.RatioSD);

string[] everything = args.Contains("--filter") ? [] : ["--filter", "*"];
var summaries = BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly)
    .Run([.. args.Where(arg => arg != "--dry"), .. everything], config);
return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)) ? 1 : 0;
