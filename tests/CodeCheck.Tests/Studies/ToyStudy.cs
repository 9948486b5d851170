using CodeCheck.Reporting;
using CodeCheck.Studies;

namespace CodeCheck.Tests.Studies;

/// <summary>Counts each design's spare capacity. No format has heard of it.</summary>
internal sealed class ToyStudy(Checker checker) : Study(new StudyContext(checker, [], []))
{
    public const int OwnExitCode = 7;

    internal override bool GivesVerdicts => false;

    internal override IReadOnlyList<Outcome> Run(IReadOnlyList<Design> designs) =>
        Array.ConvertAll(Context.Check(designs), result => new ToyOutcome(result));

    internal override Tally StartTally() => new ToyTally();

    internal override DataTable MainTable(bool withCaveats) =>
        DesignsTable.Create<ToyOutcome>(withCaveats, ["reserve"], (outcome, _) => [outcome.Reserve]);

    internal override IReadOnlyList<RecordList> RecordLists() =>
        [RecordList.Results, RecordList.Of<ToyOutcome>("reserves", WriteReserve)];

    private static void WriteReserve(ToyOutcome outcome, IFieldWriter fields)
    {
        fields.StartSmallObject();
        fields.Put("reserve", outcome.Reserve);
        fields.EndObject();
    }

    private sealed class ToyOutcome(CheckResult result) : Outcome(result)
    {
        public string Reserve =>
            $"{Result.Id} has {Math.Round(100 * (1 - Result.Governing!.Utilisation!.Value))} spare";

        internal override DesignPage Show(Detail detail) =>
            new()
            {
                Kind = "Reserve",
                Results = [Result],
                Headline = new Strong(Reserve),
                Banners = [new Banner(Tone.Answer, Reserve, "")],
                Blocks =
                [
                    new ParagraphBlock("toy-paragraph"),
                    new NotesBlock("Toy", ["toy-note"]),
                    new ListBlock([new ListGroup("Toys", ["toy-line"])]),
                    new TreeBlock(new TreeNode("Toys", [], [new TreeNode("toy-leaf", [], [])])),
                    new TableBlock("Toys", ["Toy"], [new TableRow(new Badge(Tone.Pass, "toy-cell"))]),
                    new GridBlock("Toys", ["down"], [new GridRow(["1"], [new GridCell("2", "toy-caption")])])
                    {
                        Headings = ["across"],
                    },
                ],
            };

        internal override RegisterEntry ShowInRegister() => new(Reserve, "");
    }

    private sealed class ToyTally : Tally
    {
        public override string Headline => $"{Designs} toys";

        public override int ExitCode => OwnExitCode;

        public override void WriteFields(IFieldWriter fields) => fields.Put("headline", Headline);

        protected override BatchPage Page(Detail detail) => new("Summary of toys", Tone.Answer, "", []);
    }
}
