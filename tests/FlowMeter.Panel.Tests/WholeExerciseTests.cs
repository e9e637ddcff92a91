using System.Text;
using System.Text.Json;
using FlowMeter.Core.Ports;
using FlowMeter.Lab.Reports;
using FlowMeter.Virtual;

namespace FlowMeter.Panel.Tests;

[TestClass]
public sealed class WholeExerciseTests
{
    [TestMethod]
    [DataRow(1, PressureAdc.Esp32)]
    [DataRow(2, PressureAdc.Ads1115)]
    public void TheButtonsAloneLeadThroughTheExerciseToItsReport(int seed, PressureAdc adc)
    {
        var student = new Student(new VirtualMeterOptions { Seed = seed, Adc = adc });
        student.Wait(5);
        student.Press("Zero");
        student.WaitFor("no flow");
        student.TurnTo("Guided run");
        student.Sees("steps a to h", "run-start");
        student.Press("Start");
        FindTheHeight(student);
        MeasureLaminarFlow(student);
        MakeSpotsAndTurbulence(student);

        JsonElement[] points = student.Points();
        Assert.AreEqual("cdeeegh", string.Concat(points.Select(point => point.GetProperty("step").GetString())));
        CollectionAssert.AreEqual(new[] { 1600, 1600, 1200, 1400, 1600, 2000, 4000 }, points.Select(point => point.GetProperty("target_re").GetInt32()).ToArray());
        Assert.AreEqual(3, points[5].GetProperty("spots").GetInt32());
        Assert.Contains("intermittent", points[5].GetProperty("flags").GetString());
        foreach (JsonElement point in points)
        {
            double reynolds = point.GetProperty("re").GetDouble();

            // Colebrook's f at Re 4000 is 0.039907, and falls there as the 0.3rd power of Re.
            double turbulent = 0.039907 * Math.Pow(4000 / reynolds, 0.3);

            // A few spots add a little to step g's laminar f.
            double share = point.GetProperty("step").GetString() switch { "h" => 1, "g" => point.GetProperty("turbulent_fraction").GetDouble(), _ => 0 };
            Assert.IsTrue(share is 1 or < 0.2, point.ToString());
            double theory = (share * turbulent) + ((1 - share) * 64 / reynolds);
            Assert.AreEqual(theory, point.GetProperty("f").GetDouble(), point.GetProperty("f_u95").GetDouble(), point.ToString());
        }

        var report = LabReport.FromPoints(student.Download(), "The exercise");
        string[][] heights = Table(report, "tank-heights.csv");
        Assert.AreEqual(5.256, double.Parse(heights.Single(row => row[0] == "Tank height without losses")[1]), 0.1);
        Assert.AreEqual(91.99, double.Parse(heights.Single(row => row[0] == "Tank height with losses")[1]), 1.5);
        string[][] deviations = Table(report, "deviations.csv");
        int agrees = Array.IndexOf(deviations[0], "agrees");
        Assert.AreEqual("deeeh", string.Concat(deviations.Where(row => row[agrees] == "yes" && row[1] != "g").Select(row => row[1])));
    }

    private static void FindTheHeight(Student student)
    {
        student.Sees("Step a Sketch the rig and explain how it works. Bore 5.00 mm To tap 1 800 mm Tap to tap 1000 mm Whole pipe 2000 mm", "run-a");
        student.Press("Next");
        student.Sees("Step b", "run-b");
        Assert.AreEqual(5.256, student.Number("u^2/2g"), 0.07);
        student.Press("Next");
        student.Sees("Step c: Re 1600");
        student.Pour(student.Number("with the tank at"));
        student.WaitFor("steady");
        student.Wait(20);
        student.Sees("LAMINAR", "run-c");
        student.Record(5.3);

        student.WaitFor("RAISE");
        student.Sees("Step d: Re 1600", "run-d");
        Assert.AreEqual(91.99, student.Number("With losses"), 1);
        Assert.IsLessThanOrEqualTo(2, student.FollowAdvice());
        student.Sees("ON TARGET", "run-d-on-target");
        student.Record();

        // ρg(91.99 − 5.256 mm)/2 m.
        student.Sees("Pa/m", "run-d-kept");
        Assert.AreEqual(424.5, student.Number("Loss"), 8);
    }

    private static void MeasureLaminarFlow(Student student)
    {
        foreach (int target in new[] { 1200, 1400, 1600 })
        {
            student.Virtual.Rig.Empty();
            if (target == 1400)
            {
                student.Virtual.Restart();
            }

            student.WaitFor($"Step e: Re {target}");
            Assert.IsLessThanOrEqualTo(2, student.FollowAdvice());
            Assert.AreEqual(target, student.Virtual.Rig.Pipe.Reynolds, 0.015 * target);
            student.Record();
        }

        student.Wait(10);
        student.SeesBesideChart("Step f", "run-f");
        student.Press("Next");
    }

    private static void MakeSpotsAndTurbulence(Student student)
    {
        student.Sees("Step g: Re 2000");
        student.FollowAdvice("Disturb the inlet");
        for (int spot = 0; spot < 3; spot++)
        {
            student.Virtual.Rig.Pipe.Trip();
            student.Wait(15);
        }

        student.WaitFor("steady");
        student.Sees("Spots 3", "run-g");

        // The water takes 2.5 s from tap to tap.
        Assert.AreEqual(2.5, student.Number("Spots 3"), 1.5);
        student.Record();

        student.Virtual.Rig.Empty();
        student.WaitFor("Step h: Re 4000");
        Assert.IsLessThanOrEqualTo(3, student.FollowAdvice());
        student.Sees("TURBULENT", "run-h");
        student.Record();
        student.WaitFor("Run complete");
        student.Sees("report", "run-complete");
        student.Press("Finish");
        student.Sees("Guided run");
    }

    private static string[][] Table(LabReport report, string name) =>
        [.. Encoding.UTF8.GetString(report.Files().Single(file => file.Name == name).Content)
            .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(','))];
}
