namespace FlowMeter.Core.Display.Pages;

/// <summary>One instruction or result of the calibration that is under way at the console.</summary>
internal sealed class CalibrationPage(Panel panel) : TextPage(panel, "Calibration", "Hide")
{
    internal override void PressLeft() => Panel.CloseDialog();

    protected override string Compose() => Panel.Meter.Calibrator.Title + "\n" + Panel.Meter.Calibrator.Instruction;
}
