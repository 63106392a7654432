namespace Galley.Engine.Cli;

/// <summary>The call itself is wrong, whatever its files hold.</summary>
internal sealed class UsageException(string message) : Exception(message);
