using System.Net;
using Galley.Engine.Layout;
using Galley.Engine.Rendering;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace Galley.Engine.Tests;

/// <summary>Kestrel throws on a synchronous write to a response, so these pass only if there is none.</summary>
public class KestrelTests
{
    private static readonly DocumentRenderer Renderer = new() { Fonts = PinnedFonts.Collection };

    [Fact]
    public async Task Thirty_two_requests_at_once_each_get_their_own_pdf()
    {
        const int Requests = 32;
        var arrived = 0;
        var allArrived = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        await using var server = await ServeAsync(async context =>
        {
            if (Interlocked.Increment(ref arrived) == Requests)
                allArrived.SetResult();
            await allArrived.Task;
            await Renderer.WritePdfAsync(
                Ledger(context.Request.Path), context.Response.Body, cancellationToken: context.RequestAborted);
        });
        using var client = ClientOf(server);

        var files = await Task.WhenAll(Enumerable.Range(0, Requests).Select(number => client.GetByteArrayAsync($"/{number}")));

        foreach (var (number, file) in files.Index())
            file.AsSpan().SequenceEqual(Renderer.ToPdf(Ledger($"/{number}"))).Should().BeTrue();
        new PdfFile(files[7]).Pages[0].Should().StartWith("Ledger /7");
    }

    [Fact]
    public async Task Pages_arrive_while_later_ones_are_made_and_a_client_that_leaves_stops_the_work()
    {
        var outcome = new TaskCompletionSource<Exception?>();
        var last = default(PageNumber);
        await using var server = await ServeAsync(async context =>
        {
            var options = new PdfOptions { Progress = Note };
            outcome.SetResult(await Record.ExceptionAsync(
                () => Renderer.WritePdfAsync(Ledger("", rows: 8000), context.Response.Body, options, context.RequestAborted)));

            // Once bytes are on their way, the next page waits for the client to go.
            void Note(PageNumber page)
            {
                last = page;
                if (context.Response.HasStarted)
                    context.RequestAborted.WaitHandle.WaitOne(TimeSpan.FromMinutes(1));
            }
        });

        using (var client = ClientOf(server))
        using (var response = await client.GetAsync("/", HttpCompletionOption.ResponseHeadersRead))
        {
            var start = new byte[5];
            await (await response.Content.ReadAsStreamAsync()).ReadExactlyAsync(start);
            start.Should().Equal("%PDF-"u8.ToArray());
        }

        (await outcome.Task).Should().BeAssignableTo<OperationCanceledException>();
        last.Number.Should().BeLessThan(last.Count);
    }

    private static string Ledger(string name, int rows = 100) => $"<h1>Ledger {name}</h1><table>"
        + string.Concat(Enumerable.Range(0, rows).Select(row => $"<tr><td>{row}<td>Item {row * 7919 % 10_007}"));

    private static async Task<WebApplication> ServeAsync(RequestDelegate answer)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        var server = builder.Build();
        server.Run(answer);
        await server.StartAsync();
        return server;
    }

    private static HttpClient ClientOf(WebApplication server) =>
        new(new SocketsHttpHandler { UseProxy = false, MaxResponseDrainSize = 0 }) { BaseAddress = new(server.Urls.Single()) };
}
