using FlowMeter.Core.Commands;

namespace FlowMeter.Core.Diagnostics;

/// <summary>The self-test's findings in words, each with its part and a remedy, and short enough for the display.</summary>
internal static class FaultWords
{
    internal const int Count = 17;

    internal static Faults At(int index) => (Faults)(1 << index);

    internal static string Of(Faults fault) => fault switch
    {
        Faults.ScaleSilent => "The HX711 is never ready. Check its power, DOUT and SCK.",
        Faults.ScaleStuck => "The HX711's data line is stuck low. Check DOUT and its power.",
        Faults.ScaleSaturated => "The HX711 is saturated. Check the load cell's four wires, and the load.",
        Faults.ScaleNoisy => "The HX711 is very noisy. Look for a loose load-cell wire, or a hand on the pan.",
        Faults.AdcSilent => "The pressure ADC does not answer. Check the ADS1115's wires, or set PRESsure:ADC.",
        Faults.PressureOpen => "The pressure input is open. Check the demodulator's cable and the ADC's input.",
        Faults.PressureRange => "The pressure signal is out of range. Check the demodulator's zero and the lines' order.",
        Faults.PressureNoisy => "The pressure signal is very noisy. Check the front end's ground and the ADC's input.",
        Faults.Thermometer => "The DS18B20 gives no temperature. Check its power and wires, or set RIG:TEMPerature.",
        Faults.Display => "The SSD1306 display does not answer. Check its power, SDA and SCL.",
        Faults.Button => "A button is down all the time. Check the buttons' wires.",
        Faults.SetupLost => "The stored settings and calibration are damaged: calibrate first, or restore a backup.",
        Faults.PointsLost => "Stored points are damaged, and some are lost.",
        Faults.CertificateLost => "The stored CA certificate is damaged. Give it again, or NONE, with NETwork:CA.",
        Faults.RunLost => "The guided run's place is lost, but not its points. Start it again, or type EXERcise:STOP.",
        Faults.FlashFailing => "The flash is full or failing, so changes cannot be saved.",
        _ => "Safe mode: start-up kept failing, so the network is off. Wait a minute, then restart.",
    };

    internal static ErrorCode CodeOf(Faults fault) => fault switch
    {
        Faults.SetupLost or Faults.PointsLost or Faults.CertificateLost or Faults.RunLost => ErrorCode.CalibrationLost,
        Faults.FlashFailing => ErrorCode.StorageFault,
        Faults.SafeMode => ErrorCode.SettingsConflict,
        _ => ErrorCode.HardwareMissing,
    };

    internal static string[] List(Faults faults)
    {
        int count = 0;
        for (int index = 0; index < Count; index++)
        {
            count += (faults & At(index)) == 0 ? 0 : 1;
        }

        string[] words = new string[count];
        for (int index = Count - 1; index >= 0; index--)
        {
            if ((faults & At(index)) != 0)
            {
                words[--count] = Of(At(index));
            }
        }

        return words;
    }
}
