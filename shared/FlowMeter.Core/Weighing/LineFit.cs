using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Weighing;

/// <summary>
/// Weighted least squares through a window's bins, and the one kink or step that would best explain what is left over.
/// It works on the distances from the chord between the outer bins, scaled to the noise, so that no sum overflows.
/// </summary>
internal sealed class LineFit
{
    /// <summary>The fastest rate that the arithmetic takes, over twice the meter's range.</summary>
    internal const long FastestMicrogramsPerSecond = 50 * Fixed.Billion;

    private const int Ticks = 1024;
    private const int UnitsPerNoise = 64;
    private const long LargestY = 1 << 19;
    private const long LargestVariance = 1L << 38;

    internal long RateMicrogramsPerSecond;

    /// <summary>The sum of the weighted squared residuals. Like every square here it is in units².</summary>
    internal long ResidualSquares;

    /// <summary>The square of the samples' noise.</summary>
    internal long NoiseSquare;

    /// <summary>By how much the best kink or step would lower <see cref="ResidualSquares"/>.</summary>
    internal long BreakGain;

    /// <summary>The first bin after that kink or step.</summary>
    internal int BreakIndex;

    /// <summary>The change of rate at the kink, or that of a kink which is as bad as the step.</summary>
    internal long BreakMicrogramsPerSecond;

    /// <summary>By how much the best step alone would lower the squares, and what it does to the window's rate.</summary>
    internal long StepGain;

    internal long StepMicrogramsPerSecond;

    private long _tickMicroseconds;
    private long _unitMicrograms;
    private long _weight;
    private long _sumX;
    private long _sumY;
    private long _spreadX;
    private long _slopeQ20;
    private long _errorQ12;

    /// <summary>Fits two or more bins. x is a bin's age in ticks, so it falls as time goes on.</summary>
    internal void Fit(Bin[] bins, int count, long noiseMicrograms)
    {
        Bin bin = bins[count - 1];
        long newestTime = bin.TimeMicroseconds;
        long newestMass = bin.Micrograms;
        long span = newestTime - bins[0].TimeMicroseconds + 1;
        long chord = Fixed.Clamp(Fixed.MulDiv(newestMass - bins[0].Micrograms, Fixed.Million, span), -FastestMicrogramsPerSecond, FastestMicrogramsPerSecond);
        long tick = (span / Ticks) + 1;
        long unit = Fixed.Max(noiseMicrograms / UnitsPerNoise, (chord < 0 ? -chord : chord) / LargestY) + 1;

        // The newest bin is the origin, and adds only its weight.
        bin.AgeTicks = bin.OffChordUnits = 0;
        long weight = bin.Weight, sumX = 0, sumY = 0, sumXX = 0, sumXY = 0, sumYY = 0;
        for (int i = count - 1; --i >= 0;)
        {
            bin = bins[i];
            long x = newestTime - bin.TimeMicroseconds;
            long y = (bin.Micrograms - newestMass + (chord * x / Fixed.Million)) / unit;
            if (y > LargestY || y < -LargestY)
            {
                y = y > 0 ? LargestY : -LargestY;
            }

            bin.AgeTicks = x /= tick;
            bin.OffChordUnits = y;
            long w = bin.Weight;
            weight += w;
            sumY += w * y;
            sumYY += w * y * y;
            long wx = w * x;
            sumX += wx;
            sumXX += wx * x;
            sumXY += wx * y;
        }

        _tickMicroseconds = tick;
        _unitMicrograms = unit;
        _weight = weight;
        _sumX = sumX;
        _sumY = sumY;
        _spreadX = Fixed.Max(sumXX - (sumX * sumX / weight), 1);
        long together = sumXY - (sumX * sumY / weight);
        _slopeQ20 = together * (1 << 20) / _spreadX;
        RateMicrogramsPerSecond = Fixed.Clamp(chord - ToRate(_slopeQ20), -FastestMicrogramsPerSecond, FastestMicrogramsPerSecond);
        ResidualSquares = Fixed.Max(sumYY - (sumY * sumY / weight) - (together * _slopeQ20 / (1 << 20)), 0);
        NoiseSquare = (noiseMicrograms / unit * (noiseMicrograms / unit)) + 1;
        BreakGain = 0;
    }

    /// <summary>The standard error of the rate, if a bin of weight 1 has this variance.</summary>
    internal long RateErrorMicrogramsPerSecond(long variance)
    {
        _errorQ12 = Fixed.SqrtNear((variance < LargestVariance ? variance : LargestVariance) * (1 << 24) / _spreadX, _errorQ12 + 2);
        return ToRate(_errorQ12 << 8);
    }

    /// <summary>
    /// Tries a kink at each bin and a step after it. Either is one more regressor h, which is zero for the older bins; with
    /// the line's share taken out of it, it gains (Σwhy)²/Σwh². Sums that run from the newest bin back give them all in one pass.
    /// </summary>
    internal void FindBreak(Bin[] bins, int count)
    {
        long weight = _weight, sumX = _sumX, spreadX = _spreadX, slopeQ20 = _slopeQ20;
        long originQ20 = ((_sumY * (1 << 20)) - (slopeQ20 * sumX)) / weight;
        long w0 = 0, w1 = 0, w2 = 0, r0 = 0, r1 = 0;
        long step = 0, stepSizeQ10 = 0, stepTilt = 0, kink = 0, kinkSizeQ10 = 0;
        int stepIndex = 0, kinkIndex = 0;
        for (int i = count - 1; i > 0; i--)
        {
            Bin bin = bins[i];
            long w = bin.Weight;
            long x = bin.AgeTicks;
            long wr = ((w * ((bin.OffChordUnits * (1 << 20)) - originQ20 - (slopeQ20 * x))) + (1 << 19)) >> 20;
            w0 += w;
            w1 += w * x;
            w2 += w * x * x;
            r0 += wr;
            r1 += wr * x;

            long hx = w1 - (w0 * sumX / weight);
            long hh = (((w0 * (weight - w0)) << 10) / weight) - (((hx * hx) << 10) / spreadX);
            long sizeQ10 = hh > 64 ? r0 * (1 << 20) / hh : 0;
            if (sizeQ10 * r0 > step)
            {
                step = sizeQ10 * r0;
                stepSizeQ10 = sizeQ10;
                stepTilt = sizeQ10 * hx;
                stepIndex = i;
            }

            long knot = bins[i - 1].AgeTicks;
            long h = (knot * w0) - w1;
            long hxRaw = (knot * w1) - w2;
            long hy = (knot * r0) - r1;
            hx = hxRaw - (h * sumX / weight);
            hh = (knot * h) - hxRaw - (h * h / weight) - (hx * hx / spreadX);
            sizeQ10 = hh > 8 && i > 1 ? hy * (1 << 10) / hh : 0;
            if (sizeQ10 * hy > kink)
            {
                kink = sizeQ10 * hy;
                kinkSizeQ10 = sizeQ10;
                kinkIndex = i;
            }
        }

        StepGain = Fixed.Min(step >> 10, ResidualSquares);
        StepMicrogramsPerSecond = Fixed.Abs(ToRate(Fixed.MulDiv(stepTilt, 1 << 10, spreadX)));
        BreakGain = Fixed.Min(Fixed.Max(step, kink) >> 10, ResidualSquares);
        BreakIndex = kink > step ? kinkIndex : stepIndex;

        // In the middle of a window T, a step s tilts the line as much as a kink of 3s/T does. Near an end it hardly tilts
        // it, but moves the mean that Δp belongs to just as far.
        BreakMicrogramsPerSecond = Fixed.Abs(ToRate(kink > step ? kinkSizeQ10 * Ticks : 3 * stepSizeQ10));
    }

    private long ToRate(long slopeQ20)
    {
        long rate = Fixed.MulDiv(slopeQ20, _unitMicrograms * Fixed.Million / (1 << 10), _tickMicroseconds * (1 << 10));
        return rate == Fixed.Unknown ? FastestMicrogramsPerSecond : Fixed.Clamp(rate, -Fixed.Trillion, Fixed.Trillion);
    }
}
