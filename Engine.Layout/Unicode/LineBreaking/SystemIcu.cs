using System.Runtime.InteropServices;

namespace Galley.Engine.Layout;

/// <summary>The operating system's ICU, whose dictionaries find the words of Thai, Lao, Khmer and Burmese. Thread-safe.</summary>
internal sealed unsafe class SystemIcu
{
    private const int OldestVersion = 50;
    private const int NewestVersion = 99;
    private const int LineIterator = 2;

    private readonly delegate* unmanaged[Cdecl]<int, byte*, char*, int, int*, nint> _open;
    private readonly delegate* unmanaged[Cdecl]<nint, char*, int, int*, void> _setText;
    private readonly delegate* unmanaged[Cdecl]<nint, int> _next;
    private readonly delegate* unmanaged[Cdecl]<nint, void> _close;

    // An iterator serves one thread at a time. One is kept between calls, and a thread that finds it taken opens its own.
    private nint _spare;

    private SystemIcu(nint library, string suffix)
    {
        nint Export(string name) => NativeLibrary.GetExport(library, name + suffix);
        _open = (delegate* unmanaged[Cdecl]<int, byte*, char*, int, int*, nint>)Export("ubrk_open");
        _setText = (delegate* unmanaged[Cdecl]<nint, char*, int, int*, void>)Export("ubrk_setText");
        _next = (delegate* unmanaged[Cdecl]<nint, int>)Export("ubrk_next");
        _close = (delegate* unmanaged[Cdecl]<nint, void>)Export("ubrk_close");
    }

    /// <summary>The library, loaded when it is first asked for; null where the system has none.</summary>
    public static Lazy<SystemIcu?> Shared { get; } = new(Load);

    private static IEnumerable<int> Versions => Enumerable.Range(OldestVersion, NewestVersion - OldestVersion + 1).Reverse();

    /// <summary>Marks the units that may start a line, and tells whether it could.</summary>
    public bool TryMarkBreaks(ReadOnlySpan<char> text, Span<bool> breaks)
    {
        var iterator = TakeIterator();
        if (iterator == 0)
            return false;

        // Errors are positive, warnings negative.
        var status = 0;
        fixed (char* units = text)
        {
            _setText(iterator, units, text.Length, &status);
            while (status <= 0 && _next(iterator) is var position and > 0 && position < text.Length)
                breaks[position] = true;
        }
        if (Interlocked.CompareExchange(ref _spare, iterator, 0) != 0)
            _close(iterator);
        return status <= 0;
    }

    private nint TakeIterator()
    {
        if (Interlocked.Exchange(ref _spare, 0) is var spare and not 0)
            return spare;
        var status = 0;
        byte rootLocale = 0;
        return _open(LineIterator, &rootLocale, null, 0, &status);
    }

    private static SystemIcu? Load()
    {
        foreach (var name in LibraryNames())
        {
            if (NativeLibrary.TryLoad(name, out var library) && SymbolSuffix(library) is { } suffix)
                return new(library, suffix);
        }
        return null;
    }

    private static IEnumerable<string> LibraryNames()
    {
        if (OperatingSystem.IsWindows())
            return [Path.Combine(Environment.SystemDirectory, "icu.dll"), Path.Combine(Environment.SystemDirectory, "icuuc.dll")];
        if (OperatingSystem.IsMacOS() || OperatingSystem.IsIOS())
            return ["/usr/lib/libicucore.dylib"];
        return Versions.Select(version => $"libicuuc.so.{version}").Prepend("libicuuc.so");
    }

    // Linux builds end each symbol in their version.
    private static string? SymbolSuffix(nint library) => Versions.Select(version => $"_{version}").Prepend("")
        .FirstOrDefault(suffix => NativeLibrary.TryGetExport(library, "ubrk_open" + suffix, out _));
}
