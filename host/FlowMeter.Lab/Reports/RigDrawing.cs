using FlowMeter.Lab.Tables;

namespace FlowMeter.Lab.Reports;

/// <summary>Draws the rig from the side. The taps stand where they do along the pipe; the rest is not to scale.</summary>
internal static class RigDrawing
{
    private const double Inlet = 130;
    private const double Outlet = 640;

    public static string ToSvg(double? bore, double? entry, double? length, double? total, double? tankHeight)
    {
        // What is not known is drawn in the proportions of a usual rig, and labelled as not given.
        double taps = length ?? (total / 2) ?? 1;
        double before = entry ?? ((total - taps) * 0.8) ?? (taps * 0.8);
        double whole = Math.Max(total ?? (before + (taps * 1.2)), before + taps);
        double first = Math.Round(Math.Clamp(Inlet + ((Outlet - Inlet) * before / whole), Inlet + 8, Outlet - 130));
        double second = Math.Round(Math.Clamp(Inlet + ((Outlet - Inlet) * (before + taps) / whole), first + 120, Outlet - 8));
        double middle = (first + second) / 2;
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="760" height="300" viewBox="0 0 760 300" role="img" aria-label="The rig"
             font-family="Helvetica, Arial, sans-serif" font-size="13" text-anchor="middle">
            <rect width="760" height="300" fill="#fff"/>
            <path d="M30 50H130V135H640V145H130V165H30Z M662 215H728V245H662Z" fill="#cfe6f5"/>
            <path d="M640 140Q685 142 696 215" fill="none" stroke="#8fc3e6" stroke-width="5"/>
            <g fill="none" stroke="#1c2026" stroke-width="1.6">
            <path d="M30 28V165H130V145H640 M130 28V135H640 M662 190V245H728V190 M650 247H740V265H650Z"/>
            <path d="M{first} 135V85H{middle - 22} M{second} 135V85H{middle + 22}"/><circle cx="{middle}" cy="85" r="22"/>
            </g>
            <g fill="none" stroke="#555c66" stroke-width="0.8">
            <path d="M134 50H156 M148 50V140 M144 140H152"/>
            <path d="M{Inlet} 170V254 M{first} 149V210 M{second} 149V210 M{Outlet} 149V254 M{Inlet} 204H{second} M{Inlet} 248H{Outlet}"/>
            </g>
            <text x="80" y="19">Header tank</text><text x="{middle}" y="90">Δp</text><text x="{middle}" y="54">Transducer</text>
            <text x="695" y="283">Balance</text><text x="154" y="42" text-anchor="start">{Label("H", tankHeight * 1000, "mm")}</text>
            <text x="{middle}" y="164">{Label("Bore d", bore * 1000, "mm")}</text>
            <text x="{Math.Max((Inlet + first) / 2, Inlet + 62)}" y="220">{Label("Entry", entry, "m")}</text>
            <text x="{middle}" y="198">{Label("Taps L", length, "m")}</text>
            <text x="{(Inlet + Outlet) / 2}" y="265">{Label("Whole pipe", total, "m")}</text>
            </svg>
            """;
    }

    private static string Label(string name, double? value, string unit) =>
        value is null ? $"{name}: not given" : $"{name} = {Digits.Given(value)} {unit}";
}
