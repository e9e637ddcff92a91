using System.Text;
using ClosedXML.Excel;
using CsCheck;

namespace FlowMeter.Lab.Tests;

/// <summary>Whatever is done to the samples, the result is an answer or a refusal: <see cref="Run"/> lets any other exception through.</summary>
[TestClass]
public class MutationTests
{
    private static readonly string[] Pieces =
    [
        "", ",", ";", "\t", " ", "\n", "\r", "\"", ".", "-", "0", "e99", "e-99", "e12", "e-12", "99999999999999999999", "NaN", "#DIV/0!",
            "(", ")", "[mm]", "/",
        "\0", "\uFEFF", "\uFFFF", "Δ", "😀", ":", "12:00:00", "=1+1", "<b>", "h1_mm", "dp_pa", "time_s", "Q (gpm)", "T (K)", "re,f\n",
            "x10^", "1,234",
        "１．２３４", "٣", "²", "±",
    ];

    private static readonly string[] Cells = ["", "0", "-1", "1e-9", "1e-4", "1e4", "1e9", "9e11", "-9e11", "9e14", "-9e14", "x", "1:00", "2,5", "99"];

    private static readonly Gen<(double Place, int Cut, string Piece)[]> Edits =
        Gen.Select(Gen.Double.Unit, Gen.Frequency((8, Gen.Int[0, 4]), (1, Gen.Int[0, 400])),
            Gen.Int[0, Pieces.Length - 1].Select(index => Pieces[index])).Array[1, 8];

    private static readonly Gen<(double Place, string Cell)[]> Swaps =
        Gen.Select(Gen.Double.Unit, Gen.Int[0, Cells.Length - 1].Select(index => Cells[index])).Array[1, 30];

    [TestMethod]
    [DataRow("points.csv")]
    [DataRow("bucket-and-stopwatch.csv")]
    public void ASheetGivesResultsOrAMessage(string name)
    {
        string sample = File.ReadAllText(Repository.PathOf($"samples/{name}"));

        ForAll(Edits, 150, edits => AssertClear(Run.Sheet(Edited(sample, edits), edits.Length % 2 == 0 ? Run.Rig : new())));
        ForAll(Swaps, 30, swaps => AssertClear(Run.Reported(Swapped(sample, swaps), name == "points.csv" ? new() : Run.Rig)));
    }

    [TestMethod]
    public void ARecordingGivesReadingsOrAMessage()
    {
        string sample = string.Join('\n', File.ReadLines(Repository.PathOf("samples/spots.csv")).Take(150));

        ForAll(Edits, 120, edits => AssertClear(Run.Replay(Edited(sample, edits))));
        ForAll(Swaps, 80, swaps => AssertClear(Run.Replay(Swapped(sample, swaps), Run.Rig with { Temperature = null })));
    }

    [TestMethod]
    public void ARawRecordingAndItsSetupGiveReadingsOrAMessage()
    {
        using var folder = new TempFolder();
        string sample = File.ReadAllText(Repository.PathOf(ReplayTests.Fixture));
        RigOptions With(string setup) => new() { SetupPath = folder.Write("setup.txt", setup) };

        ForAll(Swaps, 60, swaps => AssertClear(Run.Replay(Swapped(sample, swaps), With(ReplayTests.Setup))));
        ForAll(Edits, 30, edits => AssertClear(Run.Replay(sample, With(Edited(ReplayTests.Setup, edits)))));
        foreach (string zero in Cells)
        {
            AssertClear(Run.Replay(sample.Replace("100,20.05,0", $"{zero},{zero},{zero}"), With(ReplayTests.Setup)));
        }
    }

    [TestMethod]
    public void ADamagedWorkbookGivesResultsOrAMessage()
    {
        using var book = new XLWorkbook();
        book.AddWorksheet().Cell(1, 1).InsertData(new object[][] { ["mass_flow_g_s", "dp_pa"], [6.2932, 411.65] });
        using var file = new MemoryStream();
        book.SaveAs(file);

        ForAll(Edits, 100, edits => AssertClear(Run.Sheet(Encoding.Latin1.GetBytes(Edited(Encoding.Latin1.GetString(file.ToArray()), edits)))));
    }

    // Check.Sample seeds only its first case; this keeps every run the same.
    private static void ForAll<T>(Gen<T[]> cases, int count, Action<T[]> check)
    {
        var random = new PCG(1, seed: 5);
        for (int done = 0; done < count; done++)
        {
            check(cases.Generate(random, null, out _));
        }
    }

    private static string Edited(string text, (double Place, int Cut, string Piece)[] edits) => edits.Aggregate(text, (edited, edit) =>
    {
        // Squaring the place aims more edits at the header.
        int at = (int)(edit.Place * edit.Place * edited.Length);
        return edited.Remove(at, Math.Min(edit.Cut, edited.Length - at)).Insert(at, edit.Piece);
    });

    private static string Swapped(string text, (double Place, string Cell)[] swaps)
    {
        string[] parts = System.Text.RegularExpressions.Regex.Split(text, "([,;\n])");
        int[] numbers = [.. Enumerable.Range(0, parts.Length).Where(index => parts[index] is [>= '0' and <= '9', ..])];
        foreach ((double place, string cell) in swaps)
        {
            parts[numbers[(int)(place * (numbers.Length - 1))]] = cell;
        }

        return string.Concat(parts);
    }

    private static void AssertClear(Run run)
    {
        Assert.IsTrue(run.Results.Count > 0 || run.Refusal is { Length: > 20 and < 3000 }, run.Said);
        Assert.IsFalse(run.Warnings.Append(run.Refusal ?? "").Any(message => message.Any(char.IsControl)), run.Said);
    }
}
