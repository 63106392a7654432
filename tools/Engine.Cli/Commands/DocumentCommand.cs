using System.CommandLine;

namespace Galley.Engine.Cli;

/// <summary>A command that does one thing to each of its files. A subclass adds its own options and says what.</summary>
internal abstract class DocumentCommand : Command
{
    private readonly SharedOptions _shared = new();
    private readonly Argument<string[]> _files;

    protected DocumentCommand(string name, string description, bool takesManyFiles = false) : base(name, description)
    {
        _files = new("FILE")
        {
            Description = $"HTML, XML, Markdown, plain text, mail or EPUB; {Job.StandardStream} is standard input.",
            Arity = ArgumentArity.OneOrMore,
        };

        // The parser takes a mistyped option for one more file.
        _files.Validators.Add(result =>
        {
            var files = result.Tokens.Select(token => token.Value).ToList();
            if (files.Find(file => file is "" or ['-', _, ..] && !File.Exists(file)) is { } stray)
                result.AddError($"{name} has no option '{stray}'");
            else if (files.Count > 1 && !takesManyFiles)
                result.AddError($"{name} takes one file");
            else if (files.Count(file => file == Job.StandardStream) > 1)
                result.AddError("Standard input can be read only once");
        });
        Add(_files);
        foreach (var option in _shared.All)
            Add(option);
    }

    /// <summary>Whether every file was accepted.</summary>
    /// <exception cref="UsageException">The options do not fit together.</exception>
    public bool Run(ParseResult call, Terminal terminal, CancellationToken cancellationToken)
    {
        var files = call.GetRequiredValue(_files);
        var work = Prepare(call, files);
        return new Batch(files, _shared.Read(call, terminal), terminal).Run(work, cancellationToken);
    }

    /// <summary>Reads the command's own options, and gives what to do for each file, on any thread.</summary>
    /// <exception cref="UsageException">The options do not fit together.</exception>
    protected abstract Action<Job> Prepare(ParseResult call, IReadOnlyList<string> files);
}
