using FlowMeter.Lab.Columns;

namespace FlowMeter.Lab.Tests;

[TestClass]
public class HeaderTests
{
    private const double Inch = 0.0254;
    private const double Foot = 0.3048;
    private const double Gallon = 3.785411784e-3;
    private const double Pound = 0.45359237;
    private const double MetreOfWater = 9806.65;

    [TestMethod]
    [DataRow("time", 1, "time_s|TIME_S|Time (s)|t [s]|t/s|T (s)|Time, sec|Time taken (secs)|Zeit in s|Δt (s)|time s|Time(seconds)|Collection time t (Sec)")]
    [DataRow("time", 1, "Tiempo (seg)|Temps [s]|Time for 10 cm rise (s)|Time to collect 5 L (s)|elapsed_seconds|Time ± 0.2 (s)|Time (s ± 0.2)|Seconds|Time_sec")]
    [DataRow("time", 1e-3, "time_ms|TIME_MS|Time (ms)|millis|timeMs|Timestamp [ms]|t (milliseconds)|timestamp_ms|uptime_ms")]
    [DataRow("time", 60, "Time (min)|t [minutes]|time_min")]
    [DataRow("time", 1e-6, "time_us|t (µs)|micros")]
    [DataRow("mass", 1, "Mass Water [kg]|m (kg)|M/KG|Weight of water (Kg)|Masse in kg|mass_kg|Water collected (kg)|Net weight (kgs)")]
    [DataRow("mass", 1e-3, "mass_g|MASS_G|Weight (grams)|m/g|Gewicht [g]|weight_g|Mass (gm)|Scale reading (g)|Mass {g}|Δm (g)")]
    [DataRow("mass", Pound, "Weight (lb)|Mass (lbm)|W [lbs]")]
    [DataRow("time", 1, "Zeitraum (s)|Durée (s)|Duración (s)|Stop (s)")]
    [DataRow("time", 1e-9, "time_ns")]
    [DataRow("mass", Pound, "Weight (lbf)")]
    [DataRow("mass", 1 / 9.80665, "Weight (N)|Force [N]")]
    [DataRow("volume", 29.5735e-6, "Volume (fl oz)|V (US fl. oz)")]
    [DataRow("volume_flow", 4.54609e-3 / 60, "Q (UK gal/min)|Q (Imp. gallons per minute)|Flow (igpm)")]
    [DataRow("volume_flow", 1, "Flow (cubic meters per second)")]
    [DataRow("dp", 6894.757, "dp (lbf/in^2)|Δp (lb/in²)")]
    [DataRow("dp", 1, "Perdita di carico (m)|hv [m]|Dénivellation (m)")]
    [DataRow("volume", 1e-6, "volume_ml|VOLUME_ML|V (mL)|Volume (cc)|Vol. (cm3)|V/cm³|Volume collected [ml]|Q (ml)|Volume (10^-6 m3)|Volumen (cm^3)")]
    [DataRow("volume", 1e-3, "V (L)|Volume (litres)|Volume [Liters]|V/l|V/L|Volume (dm3)|Quantity of water (lit)|volume_L|Volume (Lt)")]
    [DataRow("volume", 1, "V (m3)|Volume (m^3)|Volume [m³]|volume_m3|Volume (m**3)|Volume (m\uFFFD)|Volume (mÂ³)")]
    [DataRow("volume", Gallon, "Volume (gal)|V (gallons)")]
    [DataRow("mass_flow", 1e-3, "mass_flow_g_s|MASS_FLOW_G_S|Mass flow rate (g/s)|ṁ [g/s]|mdot (g/sec)|Flow (g/s)|Massenstrom in g/s")]
    [DataRow("mass_flow", 1, "m_dot (kg/s)|Mass Flow / kg s^-1|mass_flow_kg_s|Mass flow (kg s⁻¹)|massflow_kgps")]
    [DataRow("volume_flow", 1e-3 / 60, "volume_flow_l_min|VOLUME_FLOW_L_MIN|Q (L/min)|Flow rate (LPM)|Q / l/min|flow_lpm|Flowrate [L min-1]|Flow L/min")]
    [DataRow("volume_flow", 1e-3 / 60, "Durchfluss (l/min)|Caudal (L/min)|Q (litres per minute)|flow_l_per_min|Rotameter (lpm)|Q (L/m)|FlowRate_Lmin|Q(lit/min)")]
    [DataRow("volume_flow", 1, "Q (m3/s)|Q [m^3/s]|Discharge (m³/sec)|Q/m³/s|flow_m3_s|Q_m3s|Q (m3 s-1)|Qact (m3/s)|Q / (m^3/s)|Flow rate, Q (m³s⁻¹)|Q (cumecs)")]
    [DataRow("volume_flow", 1e-4, "Q (10^-4 m3/s)|Q (x10^-4 m³/s)|Q [m3/s x 10^-4]|Q (×10⁻⁴ m³/s)")]
    [DataRow("volume_flow", 1 / 3600.0, "Q (m3/h)|Flow (m³/hr)|Q_m3h|Débit (m3/h)")]
    [DataRow("volume_flow", 1e-3 / 3600, "Q (L/h)|Caudal (litros/hora)|Flow (LPH)|Volumenstrom [l/h]")]
    [DataRow("volume_flow", 1e-6 / 60, "Flow rate (mL/min)|Q (cc/min)")]
    [DataRow("volume_flow", 1e-6, "Q (cm3/s)|Q (ml/s)|Q (cc/sec)")]
    [DataRow("volume_flow", Gallon / 60, "Flow (GPM)|Q (gal/min)|flow_gpm")]
    [DataRow("volume_flow", Foot * Foot * Foot, "Q (cfs)|Q (ft^3/s)|Q (ft3/sec)")]
    [DataRow("velocity", 1, "velocity_m_s|V (m/s)|u [m/s]|Mean velocity (ms^-1)|v/m s-1|Velocity m/s|U_avg (m/s)|velocity_mps|Velocity (m/sec)")]
    [DataRow("velocity", Foot, "V (ft/s)|Velocity (fps)")]
    [DataRow("dp", 1, "dp_pa|DP_PA|Δp (Pa)|dP [Pa]|deltaP (Pa)|Pressure Drop (N/m2)|Δp/Pa|?P (Pa)|Druckverlust in Pa|∆P(Pa)|P1-P2 (Pa)|pressure_drop_Pa|delta_p_pa")]
    [DataRow("dp", 1000, "Pressure difference (kPa)|DP (KPA)|Differential pressure, kPa|Caída de presión (kPa)|Pressure loss (kN/m^2)")]
    [DataRow("dp", 47.8803, "dp (psf)|Gauge (lb/ft^2)")]
    [DataRow("dp", 1, "$\\Delta P$ (Pa)|dP_meas[Pa]|Pressure Drop (Pa) ± 5|Pressure.drop..Pa.|pressure drop (Pascal)|PressureDropPa")]
    [DataRow("volume_flow", 1, "Q [m$^3$/s]|$Q$ (m^{3}/s)|Q (m3.s-1)|flow_rate_m3s|Volumetric Flow Rate (m^3 / s)|Q(m3/sec.)")]
    [DataRow("dp", 100, "dp (mbar)|DP (MBAR)|Δp [hPa]")]
    [DataRow("dp", 6894.757, "Pressure drop (psi)|dP (psid)|DeltaP_psi")]
    [DataRow("dp", MetreOfWater / 1000, "pressure difference (mmH2O)|Δh (mm H2O)|Head loss (mm of water)|dp [mmH₂O]|Δp (mm H20)|dp (mmWS)|hf (mm.c.a.)")]
    [DataRow("dp", MetreOfWater * Inch, "dP (inH2O)|Δh (in. H2O)|Pressure drop (inches of water)|dp (in wc)|dp (\"H2O)")]
    [DataRow("dp", MetreOfWater * Foot, "Head loss (ft H2O)|hL (ft of water)")]
    [DataRow("dp", 1333.22, "Manometer (cm Hg)|h (cm of mercury)|Mercury manometer (cm)|h_Hg (cm)")]
    [DataRow("dp", 1, "head_loss_m|Pressure difference (m)|hf (m)|h_L [m]|hL (m)|Δh/m|Head Loss (metres)|Loss of head (m)|Perte de charge (m)")]
    [DataRow("dp", 1e-3, "h1_mm|H2_MM|h1 (mm)|h₂ [mm]|h1-h2 (mm)|Manometer reading (mm)|Piezometer 1 (mm)|Height difference (mm)|dh (mm)")]
    [DataRow("bore", 1e-3, "bore_mm|BORE_MM|D (mm)|d/mm|Pipe diameter [mm]|Inner Diameter (mm)|ID (mm)|Ø (mm)|Durchmesser in mm|Dia. of pipe (mm)")]
    [DataRow("bore", Inch, "Diameter (in)|D (inches)|diameter_in|Pipe ID (\")")]
    [DataRow("length", 1, "length_m|L (m)|Length [m]|L/m|Distance between taps (m)|Test section length (m)|LENGTH_M")]
    [DataRow("pipe_length", 1, "pipe_length_m|Pipe length (m)|Length of pipe [m]")]
    [DataRow("tank_height", 1e-3, "tank_height_mm|Tank height (mm)")]
    [DataRow("temperature", 1, "temperature_c|TEMPERATURE_C|T (°C)|Temp (C)|Water temp. (deg C)|T/°C|temp_degC|T (ºC)|T (oC)|T (\uFFFDC)|T (Â°C)|Temperatur [℃]|tempC")]
    [DataRow("temperature", 5 / 9.0, "T (°F)|Temp (deg F)|temperature_f")]
    public void AHeaderGivesItsFieldAndUnit(string stem, double factor, string headers)
    {
        string[] wrong =
        [
            .. from header in headers.Split('|')
               let meaning = HeaderText.Read(header)
               where meaning?.Field.Stem != stem || meaning.Rank <= Meaning.ByUnit || !(Math.Abs((meaning.Unit?.Scale.Factor / factor) - 1 ?? 1) < 1e-4)
               select $"{header} -> {meaning} (rank {meaning?.Rank}, {meaning?.Unit?.Scale.Factor})",
        ];

        Assert.IsEmpty(wrong, string.Join('\n', wrong));
    }

    [TestMethod]
    [DataRow("Velocity head (m)|V^2/2g (m)|log Q|ln(hf)|Theoretical head loss (m)|Uncertainty in Q (L/min)|Ambient temperature (°C)|Run|Trial No.|Remarks")]
    [DataRow("Area (m2)|Atmospheric pressure (kPa)|Outer diameter (mm)|Orifice Δp (Pa)|ΔT (°C)|Wall shear stress (Pa)|published_re|f Blasius|ID|Height (cm)")]
    [DataRow("mass_flow_u95_g_s|mass_flow_scatter_g_s|re_u95|f_u95|f_expected|target_re|64/Re|Valve position (%)|Error (%)|Q^2 (m6/s2)|g (m/s2)")]
    [DataRow("Lufttemperatur (°C)|Raumtemperatur (°C)|Temperatura del aire (°C)|Luftdruck (hPa)|σQ (L/min)|u(Q) (L/min)|u(Δp) (Pa)|Trial (n)|N")]
    public void OtherColumnsMeanNothing(string headers)
    {
        string[] wrong = [.. headers.Split('|').Where(header => HeaderText.Read(header) is not null).Select(header => $"{header} -> {HeaderText.Read(header)}")];

        Assert.IsEmpty(wrong, string.Join('\n', wrong));
    }

    [TestMethod]
    [DataRow("Time|Mass|Flow rate|Q|Pressure drop|h_in|Q x 10^4 (m3/s)|Q (m3/s x 10^4)|dp (V)|Flow (%)|dP/L (Pa/m)|hf/L|Q*1000 (m3/s)|Time (m)|Flow (Hz)")]
    public void AMissingOrDoubtfulUnitIsNeverGuessed(string headers)
    {
        string[] wrong = [.. headers.Split('|').Where(header => HeaderText.Read(header) is { LacksUnit: false }).Select(header => $"{header} -> {HeaderText.Read(header)}")];

        Assert.IsEmpty(wrong, string.Join('\n', wrong));
    }
}
