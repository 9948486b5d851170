namespace CodeCheck.Formats.Reports.Html.Sheets;

/// <summary>How much of a design a sheet gives.</summary>
internal enum SheetDepth
{
    /// <summary>The answer, the drawings, the inputs and the checks.</summary>
    PageOne,

    /// <summary>With the working of the strength checks, and of any that does not pass.</summary>
    Short,

    /// <summary>With all of the working.</summary>
    Whole,
}

/// <param name="Anchor">The sheet's id, with which the ids within it start.</param>
internal sealed record SheetLayout(string Anchor, SheetDepth Depth);
