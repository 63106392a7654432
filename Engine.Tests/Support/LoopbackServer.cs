using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Galley.Engine.Tests;

/// <summary>A web server of the test's own, on a free loopback port, that remembers what it was asked.</summary>
internal sealed class LoopbackServer : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly CancellationTokenSource _stop = new();

    public LoopbackServer()
    {
        _listener.Start();
        _ = Task.Run(AcceptAsync);
    }

    /// <summary>The body for each path. Bodies are sent without a length; any other path is not found.</summary>
    public ConcurrentDictionary<string, byte[]> Pages { get; } = [];

    /// <summary>One more header line for a path.</summary>
    public ConcurrentDictionary<string, string> Headers { get; } = [];

    public ConcurrentDictionary<string, string> Redirects { get; } = [];

    /// <summary>Whether a response never ends.</summary>
    public bool Stalls { get; init; }

    public ConcurrentQueue<string> Requests { get; } = [];

    public ConcurrentQueue<string> RequestHeaders { get; } = [];

    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false });

    public string UrlOf(string path) => $"http://{_listener.LocalEndpoint}{path}";

    public void Dispose()
    {
        _stop.Cancel();
        _listener.Dispose();
        Client.Dispose();
    }

    private async Task AcceptAsync()
    {
        while (true)
            _ = AnswerAsync(await _listener.AcceptTcpClientAsync(_stop.Token));
    }

    private async Task AnswerAsync(TcpClient client)
    {
        using var stream = new NetworkStream(client.Client, ownsSocket: true);
        using var reader = new StreamReader(stream);
        var path = (await reader.ReadLineAsync())!.Split(' ')[1];
        Requests.Enqueue(path);
        while (await reader.ReadLineAsync() is { Length: > 0 } line)
            RequestHeaders.Enqueue(line);
        var status = Pages.TryGetValue(path, out var body) ? "200 OK" : "404 Not Found";
        if (Redirects.TryGetValue(path, out var target))
            status = "302 Found\r\nLocation: " + target;
        if (Headers.TryGetValue(path, out var header))
            status += "\r\n" + header;
        await stream.WriteAsync(Encoding.ASCII.GetBytes($"HTTP/1.1 {status}\r\nConnection: close\r\n\r\n"));
        await stream.WriteAsync(body);
        if (Stalls)
            await Task.Delay(Timeout.Infinite, _stop.Token);
    }
}
