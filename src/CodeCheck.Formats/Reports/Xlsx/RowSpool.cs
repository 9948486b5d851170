using System.Text;
using CodeCheck.Reporting;

namespace CodeCheck.Formats.Reports.Xlsx;

/// <summary>One sheet's rows, waiting on disk until the columns' widths and the summary are known.</summary>
internal sealed class RowSpool : IDisposable
{
    private readonly BinaryWriter writer = new(TemporaryFile.Create(), Encoding.UTF8);

    public int Count { get; private set; }

    public void Add(List<Entry> row)
    {
        writer.Write(row.Count);
        foreach (var entry in row)
        {
            writer.Write(entry.Text);
            writer.Write(entry.IsNumber);
            writer.Write((byte)entry.Look);
        }

        Count++;
    }

    public IEnumerable<Entry[]> Read()
    {
        writer.Seek(0, SeekOrigin.Begin);
        using var reader = new BinaryReader(writer.BaseStream, Encoding.UTF8, leaveOpen: true);
        for (var number = 0; number < Count; number++)
        {
            var row = new Entry[reader.ReadInt32()];
            for (var column = 0; column < row.Length; column++)
            {
                row[column] = new Entry(reader.ReadString(), reader.ReadBoolean(), (Look)reader.ReadByte());
            }

            yield return row;
        }
    }

    public void Dispose() => writer.Dispose();
}
