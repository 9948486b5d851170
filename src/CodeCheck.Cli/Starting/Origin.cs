namespace CodeCheck.Cli.Starting;

/// <summary>What started the program.</summary>
internal enum Origin
{
    /// <summary>Another program, which wants an exit code and must never be left waiting on a server.</summary>
    Script,

    /// <summary>A person at a terminal.</summary>
    Terminal,

    /// <summary>A file manager, which gave the program a window that may close when it ends.</summary>
    FileManager,

    /// <summary>A file manager that gave the program no window.</summary>
    FileManagerWithoutWindow,
}
