using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using FlowMeter.Hydraulics.Units;

namespace FlowMeter.Lab.Columns;

/// <summary>The names that people give their columns, in English and the larger European languages.</summary>
internal static partial class Vocabulary
{
    private const string Flow = @"flow|discharge|durchfl|strom\b|debit|caudal|vazao|gasto|portata|flujo|fluxo|rotamet|\b(q|qv|qm|[mv] ?dot)\b";
    private const string Pressure = @"press|druck|presion|\bp\b";
    private const string Head = @"head|manom|piezo|hohe|hauteur|altura|altezza|carga|carico|charge|deflection|de[ns]+ivel|\bh\b";
    private const string Loss = @"drop|loss|diff|verlust|abfall|perte|perd|caida|queda|chute|\bdelta\b";
    private const string Pipe = @"pipe|tube|tubing|rohr|tubo|tuber|tuyau|conduite|capillar";
    private const string Vessel = @"tank|reservoir|behalter|bucket|beaker|cylinder|vessel|container|collect";
    private const string Length = @"length|lange|laenge|longu|longit|comprim|lunghezza|distance|abstand|strecke|spacing|\b(l|len)\b";
    private const string Moment = @"^(start|stop|end|finish|initial|final)( reading)?$";
    private const string Leg = "^(inlet|outlet|upstream|downstream|left|right|top|bottom)( (reading|leg|limb|side|level))?$";
    private const string Fitting = @"orifice|venturi|nozzle|throat|pitot|elbow|bend|valve|fitting|minor|contraction|expansion|enlarge|pump";

    // A word of these makes a column a result, a tolerance or the weather, and no measurement of the pipe.
    private static readonly Regex Unwanted = Pattern(
        @"theor|predict|expect|publish|literat|ideal|nominal|target|critical|blasius|colebrook|haaland|swamee|moody|poiseuille|uncert|error|"
        + @"fehler|deviation|toleran|accuracy|resolution|scatter|residual|ambi[ea]nt|atmos|barom|room|humid|offset|setpoint|"
        + @"\braum|luft|umgebung|unsicher|incert|σ|"
        + @"\b(log|ln|lg|sqrt|squared|err|unc|std|stdev|sd|sigma|ci|u 95|tol|th|theo|max|maximum|minimum|fit|model|atm|amb|zero|pm)\b");

    // The first rule that fits the name and the unit decides.
    private static readonly Rule[] Rules =
    [
        new(Field.ScaleCounts, @"^(?=.*(count|raw))(?=.*(scale|balance|load|weight|mass|hx 711))"),
        new(Field.PressureCounts, @"^(?=.*(count|raw))(?=.*(press|\bdp\b|\badc\b))"),
        new(Field.Step, @"^(step|schritt|exercise)$"),
        new(Field.RelativeRoughness, @"rel.*rough|rel.*rauh?|^(k|ks|e|eps|epsilon|ε) d$"),
        new(Field.Re, @"reynold|^(n ?re|re d|re|r e)\b", Unless: @"\b(64|16|f)\b"),
        new(Field.F, @"fanning|^(cf|c f)$", Multiple: 4),
        new(Field.F, @"friction (factor|coeff)|darcy|reibungs|^(f|fd|ff|lambda|λ)( (d|exp\w*|meas\w*|obs\w*|calc\w*|actual))?$",
            Unless: "loss|head"),
        new(Field.Temperature, @"\btemp(?!s\b|o\b)|temperat", Unless: @"\b(aire?|aria|delta|diff\w*|cpu|board|chip)\b"),
        new(Field.Time, @"time|second|millis|micros|duration|elapsed|period|stopwatch|clock|zeit|dauer|temps|tiempo|tempo|tijd|\b(delta )?t\b|^(dt|ts|date|utc)$"),
        new(Field.Time, $@"\b(duree|duracion|duracao|durata|hora|heure|ora)\b|{Moment}"),
        new(Field.Temperature, @"^(t|tw|theta|θ|ϑ)\b|water|fluid|liquid|inlet|outlet", Meaning.General, Unless: @"\b(air|delta)\b",
            NeedsUnit: true),
        new(Field.MassFlow, @"mass.*(flow|rate)|massenstrom|\bm ?dot\b"),
        new(Field.VolumeFlow, Flow, Unless: "veloc|speed|regime|type|area"),
        new(Field.MassFlow, Flow, NeedsUnit: true),
        new(Field.Velocity, @"veloc|geschw|vitesse|\b(u|vel|v ?(m|avg|mean))\b", Unless: "head|shear|friction|centre|center"),
        new(Field.Velocity, @"speed|\b(v|w|c)\b", NeedsUnit: true, Unless: "shear|friction"),
        new(Field.Volume, @"volum|\b(vol|v)\b", Unless: "rate"),
        new(Field.Volume, $@"{Vessel}|{Flow}|water|quantity|amount|\bmeter\b|{Moment}", NeedsUnit: true),
        new(Field.Mass, @"mass|weigh|grams|gewicht|poids|\b(masa|peso|m|w|wt|scale|balance|waage|tare|gross)\b"),
        new(Field.Mass, $@"{Vessel}|water|quantity|amount|load|force|{Moment}", NeedsUnit: true),
        new(Field.Density, @"densi|dichte|\b(rho|ρ)\b"),
        new(Field.Viscosity, @"vis[ck]o|\b(mu|μ|eta|η)\b"),
        new(Field.TankHeight, @"(tank|reservoir|behalter).*(height|head|level|hohe)|(height|head|level).*(tank|reservoir)",
            Unless: "collect|measuring|rise"),
        new(Field.Drop, $@"^(?=.*({Pressure}))(?=.*({Loss}))|\b(dp|pd|pdiff)\b|^differential$", Unless: $"{Fitting}|gradient|dynamic"),
        new(Field.Drop, $@"^(?=.*({Head}|height|level))(?=.*({Loss}))|\b(dp|dh|h ?[fl])\b|loss", Unless: $"{Fitting}|{Vessel}|gradient|coeff"),
        new(Field.Drop, "^h ?r$", NeedsUnit: true),
        new(Field.Drop, $@"{Pressure}|{Head}|\btap(ping)?\b", Meaning.General,
            Unless: $"{Fitting}|{Vessel}|{Length}|veloc|dynamic|gradient|coeff|elevation"),
        new(Field.Drop, $@"gauge|gage|transducer|\bu tube|water column|^hv$|{Leg}", Meaning.General,
            Unless: $"{Fitting}|{Vessel}|{Length}|diam", NeedsUnit: true),
        new(Field.Roughness, @"rough|rauh|rugos|^(k|ks|k s|e|eps|epsilon|ε)$"),
        new(Field.Bore, @"radius|radio\b|rayon|^r$", Multiple: 2, Unless: $"{Fitting}|{Vessel}|outer|hydraulic"),
        new(Field.Bore, @"bore|diam|durchm|\bdia\b|^(pipe |tube |inner )?(d|di|d [ih]|dh|ø|φ)( pipe| tube| inner)?$",
            Unless: $"{Fitting}|{Vessel}|out|extern"),
        new(Field.Bore, @"^(pipe |tube )?(id|i d)$", NeedsUnit: true),
        new(Field.EntryLength, $@"^(?=.*({Length}))(?=.*(entry|entrance|einlauf|inlet))"),
        new(Field.Length, $@"^(?=.*({Length}))(?=.*(tap|test|between|section|measur|mess))"),
        new(Field.PipeLength, $@"^(?=.*({Length}))(?=.*({Pipe}|total|whole))", Unless: "equiv"),
        new(Field.Length, Length, Unless: $"{Fitting}|{Vessel}|equiv"),
    ];

    private static readonly Field[] KnownByUnit =
        [Field.Time, Field.Mass, Field.Volume, Field.MassFlow, Field.VolumeFlow, Field.Velocity, Field.Drop, Field.Temperature];

    private static readonly Regex NotByUnit =
        Pattern($@"{Fitting}|shear|stress|dynamic|centre|center|modulus|\b(aire?|aria|delta|tau|τ|cpu|board|chip)\b");

    /// <summary>What a name means with this unit, or with none.</summary>
    public static Meaning? Read(string name, ColumnUnit? unit)
    {
        string words = Words(name);
        if (Unwanted.IsMatch(words) || Rules.FirstOrDefault(rule => rule.Fits(words, unit)) is not { } fit)
        {
            return null;
        }

        int rank = fit.Rank + (Preferred().IsMatch(words) ? 2 : 0) - (Derived().IsMatch(words) ? 2 : 0);
        return new Meaning(fit.Field, rank) { Unit = unit, Multiple = fit.Multiple, Side = SideOf(fit, words) };
    }

    /// <summary>What a unit alone says, under a name that is not known.</summary>
    public static Meaning? ReadUnit(string name, ColumnUnit unit)
    {
        string words = Words(name);

        // Under an unknown name, N is likelier a count than a weight in newtons.
        return !Unwanted.IsMatch(words) && !NotByUnit.IsMatch(words) && unit.Text is not ("N" or "n")
            && KnownByUnit.FirstOrDefault(field => field.Dimension == unit.Dimension) is { } field
            ? new Meaning(field, Meaning.ByUnit) { Unit = unit }
            : null;
    }

    private static Side SideOf(Rule rule, string words)
    {
        bool isTap = rule.Field == Field.Drop && rule.Rank == Meaning.General;
        bool isAmount = rule.Field == Field.Mass || rule.Field == Field.Volume || rule.Field == Field.Time;
        (bool plus, bool minus) = isTap ? (FirstTap().IsMatch(words), SecondTap().IsMatch(words))
            : isAmount ? (AtEnd().IsMatch(words) || (rule.Field == Field.Mass && words.Split(' ').Contains("total")), AtStart().IsMatch(words))
            : (false, false);
        return plus == minus ? Side.Whole : plus ? Side.Plus : Side.Minus;
    }

    /// <summary>A name as lower-case words without accents: "ΔP_Pipe1" becomes "delta p pipe 1".</summary>
    private static string Words(string name)
    {
        string spelt = Delta().Replace(Printable.Of(name), " delta ").Replace("ṁ", " mdot ", StringComparison.Ordinal)
            .Replace("\u0307", " dot ", StringComparison.Ordinal).Replace("±", " pm ", StringComparison.Ordinal);
        spelt = UncertaintyOf().Replace(LetteredTap().Replace(spelt, "p $1"), "uncertainty (");
        spelt = Difference().Replace(Power().Replace(spelt, " squared "), " delta $1 ");
        var plain = new StringBuilder();
        foreach (char letter in WordBreak().Replace(spelt, " ").ToLowerInvariant())
        {
            int accented = "àáâãäåçèéêëìíîïñòóôõöùúûüµ₁₂".IndexOf(letter, StringComparison.Ordinal);
            plain.Append(accented >= 0 ? "aaaaaaceeeeiiiinooooouuuuμ12"[accented]
                : char.IsLetterOrDigit(letter) ? letter
                : char.GetUnicodeCategory(letter) == UnicodeCategory.NonSpacingMark ? null : ' ');
        }

        return Shorthand().Replace(string.Join(' ', plain.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries)), "d$1");
    }

    private static Regex Pattern(string pattern) => new(pattern, RegexOptions.CultureInvariant);

    // A code page without Greek saves Δ as a question mark, and UTF-8 opened in the wrong one shows it as two letters.
    [GeneratedRegex(@"[Δ∆δ▲△]|Î”|âˆ†|\\?[Dd]elta|DELTA|(?<!\p{L})[?\uFFFD]+(?= ?\p{L})")]
    private static partial Regex Delta();

    [GeneratedRegex(@"([hpHP])_?[12abAB]\s*[-–−]\s*[hpHP]_?[12abAB]")]
    private static partial Regex Difference();

    [GeneratedRegex(@"^P([AB])\s*$")]
    private static partial Regex LetteredTap();

    [GeneratedRegex(@"^[uUs]\((?=(?:[QVmMtTphHdDL]|(?:d| delta )[pPhH])\))")]
    private static partial Regex UncertaintyOf();

    [GeneratedRegex(@"\^|\*\*|[²³√]")]
    private static partial Regex Power();

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\p{N})|(?<=\p{N})(?=\p{L})|(?i)(?<=\b(?:[qvutfp]|h[fl]?))(?=(?:act|exp|avg|ave|mean|meas|theo|th|calc|obs|in|out)\b)")]
    private static partial Regex WordBreak();

    [GeneratedRegex(@"\b(?:d|del|delta) ([ph])\b")]
    private static partial Regex Shorthand();

    [GeneratedRegex(@"\b(meas\w*|exp|experim\w*|act|actual|obs\w*|mean|avg|ave|average|net|corr\w*|mittel\w*)\b")]
    private static partial Regex Preferred();

    [GeneratedRegex(@"\b(calc\w*|comput\w*|berechn\w*|indicated|raw)\b")]
    private static partial Regex Derived();

    [GeneratedRegex(@"\b(1|a|in$|inlet|up|upstream|left|lhs|high|upper|top|ein|vor|links|entrada|entry|entree|amont|gauche|arriba|montante|monte)\b")]
    private static partial Regex FirstTap();

    [GeneratedRegex(@"\b(2|b|out|outlet|down|downstream|right|rhs|low|lower|bottom|aus|nach|rechts|salida|exit|sortie|aval|droite|abajo|jusante|valle)\b")]
    private static partial Regex SecondTap();

    [GeneratedRegex(@"^\w+ f$|\b(final|end|stop|finish|after|gross|full|brutto|ende)\b|\b(bucket|beaker|container) (and |plus )?water|water (and |plus )?(bucket|beaker|container)")]
    private static partial Regex AtEnd();

    [GeneratedRegex(@"^\w+ [i0]$|\b(initial|(?<!(since|from) )start|begin|before|tare|tara|empty|dry|leer|anfang)\b|^(mass |weight )?(of )?(bucket|beaker|container)( mass| weight)?$")]
    private static partial Regex AtStart();

    private sealed record Rule(
        Field Field, string Names, int Rank = Meaning.Named, string? Unless = null, bool NeedsUnit = false, double Multiple = 1)
    {
        private readonly Regex _names = Pattern(Names);
        private readonly Regex? _unless = Unless is null ? null : Pattern(Unless);

        public bool Fits(string words, ColumnUnit? unit) =>
            (unit is null ? !NeedsUnit : unit.Dimension == Field.Dimension || (Field == Field.Drop && unit.Dimension == Dimension.Length))
            && _names.IsMatch(words) && _unless?.IsMatch(words) != true;
    }
}
