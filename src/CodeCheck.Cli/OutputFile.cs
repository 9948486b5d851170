using System.Runtime.InteropServices;

namespace CodeCheck.Cli;

/// <summary>Writes a file whole or not at all, and never over an input.</summary>
internal static class OutputFile
{
    private const int WindowsSharingViolation = unchecked((int)0x80070020);
    private const int LinuxWouldBlock = 11;
    private const int MacWouldBlock = 35;

    private static readonly PosixSignal[] Interruptions =
    [
        PosixSignal.SIGINT,
        PosixSignal.SIGTERM,
        PosixSignal.SIGHUP,
        PosixSignal.SIGQUIT,
    ];

    /// <exception cref="CodeCheckException">It is an input, or cannot be written.</exception>
    public static T Write<T>(string path, IEnumerable<string> inputs, Func<Stream, T> write)
    {
        var target = RealPath(path);
        var comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        if (File.Exists(target) && inputs.Any(input => RealPath(input).Equals(target, comparison)))
        {
            throw new CodeCheckException(
                $"--output {path} is one of the inputs, and is left as it is. "
                    + "Choose another name, outside any folder that is being checked."
            );
        }

        if (Directory.Exists(target) || !Directory.Exists(Path.GetDirectoryName(target)))
        {
            var reason = Directory.Exists(target) ? "it is a folder" : "its folder does not exist";
            throw new CodeCheckException(
                $"--output {path} cannot be written: {reason}. Name a file in a folder that is there."
            );
        }

        var isDevice = IsDevice(path) || IsDevice(target);
        if (!isDevice && IsHeldOpen(target))
        {
            throw new CodeCheckException(
                $"{path} is open in another program, such as Excel. Close it there, or give --output another name."
            );
        }

        try
        {
            return isDevice ? WriteTo(path, FileMode.Open, write) : Replace(target, write);
        }
        catch (Exception fault) when (IsWriteFault(fault))
        {
            // What follows " : " is the name of the draft, which the user never sees.
            var reason = fault.Message.Split(" : ")[0].TrimEnd('.');
            throw new CodeCheckException(
                $"{path} was not written, and is as it was: {reason}. "
                    + "Close it if it is open, or free some space, and try again."
            );
        }
    }

    // .NET reports a file that outgrows the system's limit as an argument out of range.
    private static bool IsWriteFault(Exception fault) =>
        fault is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException { ParamName: "value" };

    private static bool IsDevice(string path) =>
        path.StartsWith("/dev/", StringComparison.Ordinal) && !path.StartsWith("/dev/shm/", StringComparison.Ordinal);

    // Otherwise it would show only when the finished draft cannot take its place.
    private static bool IsHeldOpen(string target)
    {
        try
        {
            File.OpenHandle(target, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite | FileShare.Delete)
                .Dispose();
            return false;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return fault.HResult is WindowsSharingViolation or LinuxWouldBlock or MacWouldBlock;
        }
    }

    private static T Replace<T>(string target, Func<Stream, T> write)
    {
        var draft = Path.Combine(Path.GetDirectoryName(target)!, $".codecheck-{Guid.NewGuid():N}.tmp");
        var tidying = Array.ConvertAll(Interruptions, signal =>
            PosixSignalRegistration.Create(signal, _ => File.Delete(draft))
        );
        try
        {
            var result = WriteTo(draft, FileMode.CreateNew, write);
            File.Move(draft, target, overwrite: true);
            return result;
        }
        finally
        {
            foreach (var registration in tidying)
            {
                registration.Dispose();
            }

            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    private static T WriteTo<T>(string path, FileMode mode, Func<Stream, T> write)
    {
        using var stream = new FileStream(path, mode, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete);
        var result = write(stream);
        stream.Flush(flushToDisk: true);
        return result;
    }

    /// <summary>With every link followed, so that two names for one file compare as equal.</summary>
    private static string RealPath(string path)
    {
        var full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } folder)
        {
            return full;
        }

        var entry = new FileInfo(Path.Combine(RealPath(folder), Path.GetFileName(full)));
        return entry.LinkTarget is null
            ? entry.FullName
            : RealPath(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }
}
