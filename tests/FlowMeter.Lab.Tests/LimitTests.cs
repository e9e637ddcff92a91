using System.IO.Compression;
using System.Text;
using FlowMeter.Lab.Files;

namespace FlowMeter.Lab.Tests;

[TestClass]
public class LimitTests
{
    private const string Start = "time_s,mass_g\n10,60\n";

    [TestMethod]
    [DataRow("", "7", FileLimits.LineCharacters + 1, "65,536 characters")]
    [DataRow("", "7,", FileLimits.Columns + 1, "501 columns")]
    [DataRow("\"", "more\n", 50_000, "quote")]
    public void ALinePastALimitIsRefused(string opening, string piece, int times, string cause)
    {
        string text = Start + opening + string.Concat(Enumerable.Repeat(piece, times));

        Run.Sheet(text).AssertRefuses("line 3", cause);
        Run.Replay(text).AssertRefuses("line 3", cause);
    }

    [TestMethod]
    public void WhatIsJustInsideTheLimitsIsRead()
    {
        string notes = string.Concat(Enumerable.Repeat("A note\n", FileLimits.LinesAboveHeader));
        string wide = string.Concat(Enumerable.Repeat(",x", FileLimits.Columns - 2)) + new string(',', 16_000);

        Run.Sheet($"{notes}time_s,mass_g{wide}\n10,60{wide}").AssertNumbers("row", 0, FileLimits.LinesAboveHeader + 2);
        Run.Sheet($"{notes}{notes}{Start}").AssertRefuses("500 lines");
    }

    [TestMethod]
    public void AFileThatIsTooLargeIsRefusedUnread()
    {
        Needs.That(!OperatingSystem.IsWindows(), "a file system with sparse files");
        using var folder = new TempFolder();
        string path = folder.Write("huge.csv", Start);
        using (FileStream file = File.OpenWrite(path))
        {
            file.SetLength(FileLimits.TextBytes + 1);
        }

        Run.ReplayAt(path).AssertRefuses("4,096 MB");
        Run.Sheet(Start, new() { SetupPath = path }).AssertRefuses("1 MB", "--setup");
    }

    [TestMethod]
    public void AWorkbookThatUnpacksTooFarIsRefusedUnread()
    {
        using var file = new MemoryStream();
        using (var archive = new ZipArchive(file, ZipArchiveMode.Create))
        {
            using Stream entry = archive.CreateEntry("xl/worksheets/sheet1.xml", CompressionLevel.Fastest).Open();
            byte[] block = new byte[1 << 20];
            for (long written = 0; written <= FileLimits.WorkbookBytes; written += block.Length)
            {
                entry.Write(block);
            }
        }

        Run.Sheet(file.ToArray()).AssertRefuses("unpacked", "100 MB");
    }

    [TestMethod]
    public void AWorksheetWithOneCellInItsFarCornerIsRefusedUnread()
    {
        using var book = new ClosedXML.Excel.XLWorkbook();
        book.AddWorksheet().Cell(1_000_000, 16_000).Value = 1;
        using var file = new MemoryStream();
        book.SaveAs(file);

        Run.Sheet(file.ToArray()).AssertRefuses("100,000,000 cells");
    }

    [TestMethod]
    public void AReportTakesOnlySoManyRows() =>
        Run.Reported("re,f\n" + string.Concat(Enumerable.Repeat("1000,0.064\n", FileLimits.ReportRows + 1)))
            .AssertRefuses("line 10002", "10,000 rows", "--lines");

    [TestMethod]
    public void WhatIsNoTableIsNamedAsSuch()
    {
        using var folder = new TempFolder();
        byte[] noise = new byte[5000];
        new Random(1).NextBytes(noise);

        Run.Sheet(noise).AssertRefuses("neither text nor a workbook");
        Run.Sheet([.. Encoding.ASCII.GetBytes("PK\u0003\u0004"), .. noise]).AssertRefuses("damaged");
        Run.SheetAt(folder.Path).AssertRefuses("folder");
        Run.SheetAt(folder.PathOf("gone.csv")).AssertRefuses("gone.csv", "no such file");
    }
}
