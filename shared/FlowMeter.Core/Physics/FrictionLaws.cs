using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Physics;

/// <summary>Darcy's friction factor from theory. Re is in millionths and f in units of 10⁻¹².</summary>
public static class FrictionLaws
{
    /// <summary>2/ln 10, times 2²⁴.</summary>
    private const long TwoLog10EQ24 = 14_572_505;

    private const long LnQuadrillionQ30 = 37_085_728_765;
    private const long LowestReynoldsMicro = 100 * Fixed.Million;
    private const long RoughestPpb = 500_000_000;

    /// <summary>Hagen and Poiseuille's f = 64/Re.</summary>
    public static long LaminarPico(long reynoldsMicro) => Fixed.DivPico(64 * Fixed.Million, reynoldsMicro);

    /// <summary>
    /// Solves Colebrook's 1/√f = −2 log₁₀(k/(3.7d) + 2.51/(Re√f)), within 5 ppm for Re from 1000 to 10⁹.
    /// Unknown below Re 100, and for a roughness that is negative or over half the bore.
    /// </summary>
    public static long ColebrookPico(long reynoldsMicro, long relativeRoughnessPpb)
    {
        if (reynoldsMicro < LowestReynoldsMicro || relativeRoughnessPpb < 0 || relativeRoughnessPpb > RoughestPpb)
        {
            return Fixed.Unknown;
        }

        // Newton's method on g(x) = x + 2 log₁₀(rough + viscous·x), with x = 1/√f times 2²⁴ and both terms times 10¹⁵.
        long rough = relativeRoughnessPpb * 10 * Fixed.Million / 37;
        long viscous = Fixed.DivPico(2_510 * Fixed.Million, reynoldsMicro);
        long x = 5L << 24;
        for (int turn = 0; turn < 8; turn++)
        {
            long sum = rough + (((viscous >> 12) * x) >> 12) + (((viscous & 4095) * x) >> 24);
            long g = x + ((((Fixed.Ln(sum) - LnQuadrillionQ30) >> 6) * TwoLog10EQ24) >> 24);
            long slopeQ16 = 65_536 + (viscous * (TwoLog10EQ24 >> 8) / sum);
            long step = g * 65_536 / slopeQ16;
            x -= step;

            // The next step would be a hundredth of this one's square.
            if (step < (1L << 17) && step > -(1L << 17))
            {
                break;
            }
        }

        long rootNano = (Fixed.Billion << 24) / x;
        return ((rootNano * rootNano) + 500_000) / Fixed.Million;
    }
}
