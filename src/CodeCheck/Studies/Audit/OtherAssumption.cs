namespace CodeCheck.Studies;

/// <summary>One change to our working that gives a sheet's figure.</summary>
/// <param name="Name">The input that is changed, or the value that a shortcut is for.</param>
/// <param name="Text">To follow a colon: "d in place of dv".</param>
internal sealed record OtherAssumption(bool IsShortcut, string Name, string Text)
{
    public string KindWord => IsShortcut ? "shortcut" : "option";
}
