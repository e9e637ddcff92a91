namespace FlowMeter.Hydraulics.Rigs;

/// <summary>
/// Where a pipe is turbulent. Spots are born at the inlet, travel with the water and merge where they touch. This is a
/// description that looks like a real pipe's transition, not a prediction of one.
/// </summary>
internal sealed class TurbulentStretches(Random random)
{
    private const double FirstSpotReynolds = 2100;
    private const double FullReynolds = 3000;

    /// <summary>A spot slows the default rig by 3 %, so one that is tripped at Re 1500 has to live at a little less.</summary>
    private const double SurvivalReynolds = 1440;

    /// <summary>This far below that, a spot shrinks by as much as it travels.</summary>
    private const double DecayReynolds = 200;

    /// <summary>Below this, viscosity stills everything at once.</summary>
    private const double StillReynolds = 500;

    private const double ShortestBores = 40;
    private const double LongestBores = 50;

    // The oldest, and so the farthest downstream, comes first.
    private readonly List<Stretch> _stretches = [];

    public event Action<SpotPassage>? Passed;

    /// <summary>Starts a spot, which enters the pipe front first.</summary>
    public void Trip(double bore)
    {
        double tail = -bore * (ShortestBores + ((LongestBores - ShortestBores) * random.NextDouble()));
        if (_stretches.Count > 0 && _stretches[^1].Tail <= 0)
        {
            _stretches[^1].Tail = Math.Min(_stretches[^1].Tail, tail);
        }
        else
        {
            _stretches.Add(new Stretch { Tail = tail });
        }
    }

    /// <summary>Carries everything a distance downstream.</summary>
    public void Move(GravityRig rig, double distance, double reynolds, double nowSeconds)
    {
        if (reynolds < StillReynolds)
        {
            _stretches.Clear();
            return;
        }

        if (reynolds > FirstSpotReynolds && random.NextDouble() < ChanceOfBirth(reynolds, distance / rig.Bore))
        {
            Trip(rig.Bore);
        }

        double shrinking = distance * Math.Max(0, SurvivalReynolds - reynolds) / DecayReynolds;
        double secondTap = rig.FirstTap + rig.TapSpacing;
        for (int i = _stretches.Count - 1; i >= 0; i--)
        {
            Stretch stretch = _stretches[i];
            bool beforeSecondTap = stretch.Tail < secondTap;
            stretch.Front += distance;
            stretch.Tail += distance + shrinking;
            if (stretch.Front >= rig.FirstTap)
            {
                stretch.StartSeconds ??= nowSeconds;
            }

            bool alive = stretch.Tail < stretch.Front;
            if (alive && beforeSecondTap && stretch.Tail >= secondTap)
            {
                Passed?.Invoke(new SpotPassage(stretch.StartSeconds ?? nowSeconds, nowSeconds, stretch.Front - stretch.Tail));
            }

            if (!alive || stretch.Tail >= Math.Max(rig.PipeLength, secondTap))
            {
                _stretches.RemoveAt(i);
            }
        }
    }

    /// <summary>The turbulent share of a length of pipe that starts some way from the inlet.</summary>
    public double Share(double from, double length)
    {
        double covered = 0;
        foreach (Stretch stretch in _stretches)
        {
            covered += Math.Max(0, Math.Min(stretch.Front, from + length) - Math.Max(stretch.Tail, from));
        }

        return Math.Min(1, covered / length);
    }

    // Spots that fall at random leave a share exp(−rate × length) uncovered. That share goes smoothly from 1 to 0 with Re.
    private static double ChanceOfBirth(double reynolds, double bores)
    {
        double x = Math.Min(1, (reynolds - FirstSpotReynolds) / (FullReynolds - FirstSpotReynolds));
        return 1 - Math.Pow(Math.Max(0, 1 - (x * x * (3 - (2 * x)))), 2 * bores / (ShortestBores + LongestBores));
    }

    private sealed class Stretch
    {
        public double Front { get; set; }

        public double Tail { get; set; }

        public double? StartSeconds { get; set; }
    }
}
