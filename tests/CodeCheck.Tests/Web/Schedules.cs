namespace CodeCheck.Tests.Web;

/// <summary>
/// Small files of beams. Each is 300 by 500 with 3N20 in each face, so phi Mu is about
/// 0.85 x 942 x 500 x (450 - 31) = 168 kNm: 100 kNm passes, and 250 kNm fails.
/// </summary>
internal static class Schedules
{
    public const string Plain = """
        Level,Mark,Type,Size,Btm Reo,Top Reo,Ligs,Cover,Grade,Exposure,Comments
        L1,B1,Beam,300x500,3N20,3N20,N10-200,30,N32,A1,as built
        L1,B2,Beam,300x500,3N20,3N20,N10-200,30,N32,A1,
        """;

    public const string Forces = """
        id,case,M_star,V_star
        B1,ULS1,100,80
        B1,SLS,60,50
        B2,ULS1,90,70
        B2,SLS,50,40
        """;

    public const string WindForces = """
        id,case,M_star,V_star
        B2,ULS wind,-250,80
        """;

    public const string OddHeadings = """
        Mark,Type,Size,Lower steel,Top Reo,Ligs,Cover,Grade,Exposure,Max moment,V*,Crane load,Zone
        B1,Beam,300x500,3N20,3N20,N10-200,30,N32,A1,100,80,yes,<b>North</b>
        B2,Beam,300x500,3N20,3N20,N10-200,30,N32,A1,250,80,yes,South
        """;

    public const string CasesInRows = """
        Level,Mark,Type,Size,Btm,Top,Ligs,Cover,Grade,Exposure,Load case,M* (kNm),V*,Comments
        L2,B1,Beam,300x500,3N20,3N20,N10-200,30,N32,A1,Gravity,100,120,
        L2,B1,Beam,,,,,,,,Wind,-250,60,at the support
        """;

    /// <summary>One beam that passes, with more columns after its own.</summary>
    public static string OneBeam(string headings, string cells) =>
        $"""
            id,member,width,depth,bottom_bars,top_bars,fitments,cover,fc,exposure,M_star,V_star,{headings}
            B1,beam,300,500,3N20,3N20,N10-200,30,32,A1,100,80,{cells}
            """;
}
