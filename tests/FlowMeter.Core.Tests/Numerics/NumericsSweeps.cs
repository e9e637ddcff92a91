using System.Globalization;
using System.Numerics;
using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Tests.Numerics;

/// <summary>Holds each routine to the error that it states, over values of every magnitude.</summary>
[TestClass]
public class NumericsSweeps
{
    private const int Cases = 200_000;

    private readonly Random _random = new(1);

    [TestMethod]
    public void MulDivIsWithinItsBoundOrUnknownOnOverflow()
    {
        for (int i = 0; i < Cases; i++)
        {
            long a = Signed(), b = Signed(), c = Positive();
            BigInteger product = (BigInteger)a * b;
            BigInteger exact = product.Sign * ((BigInteger.Abs(product) + (c / 2)) / c);
            long result = Fixed.MulDiv(a, b, c);
            BigInteger allowed = (BigInteger)c * Math.Min(Math.Abs(a), Math.Abs(b)) < long.MaxValue / 2 ? 0 : (BigInteger.Abs(exact) * 3 / 1_000_000_000) + 1;
            if (result == Fixed.Unknown ? BigInteger.Abs(exact) < long.MaxValue / 2 : BigInteger.Abs(result - exact) > allowed)
            {
                Assert.Fail($"{a} × {b} / {c} is {exact}, not {result}");
            }
        }
    }

    [TestMethod]
    public void DivPicoIsWithinTheSameBound()
    {
        for (int i = 0; i < Cases; i++)
        {
            long a = Signed(), c = Positive();
            double exact = a * 1e12 / c;
            long result = Fixed.DivPico(a, c);
            Assert.IsTrue(result == Fixed.Unknown ? Math.Abs(exact) > 4e18 : Math.Abs(result - exact) <= (Math.Abs(exact) * 3e-9) + 1.5, $"{a} / {c}");
        }
    }

    [TestMethod]
    public void RootsAndLogarithmsAreWithinTheirBounds()
    {
        for (int i = 0; i < Cases; i++)
        {
            long value = Positive(), other = Positive() / 10;
            Int128 root = Fixed.Sqrt(value);
            Assert.IsTrue(root * root <= value && (root + 1) * (root + 1) > value);
            Assert.AreEqual(root, Fixed.SqrtNear(value, other + 2));
            Assert.AreEqual(Math.Log(value), Fixed.Ln(value) / (double)Fixed.OneQ30, 1e-7);
            double hypotenuse = double.Hypot(value / 10, other);
            Assert.AreEqual(hypotenuse, Fixed.Hypot(value / 10, other), (hypotenuse * 3e-9) + 1);
        }
    }

    [TestMethod]
    public void APackedValueIsTheValueToSixDigits()
    {
        for (int i = 0; i < Cases; i++)
        {
            long value = Signed();
            decimal unit = (decimal)Math.Pow(10, Math.Max(0, Math.Abs(value).ToString(CultureInfo.InvariantCulture).Length - 6));
            Assert.AreEqual(Math.Round(value / unit, MidpointRounding.AwayFromZero) * unit, PackedDecimal.Unpack(PackedDecimal.Pack(value)));
        }
    }

    [TestMethod]
    public void DecimalsAndTimesReadBackAsTheyWere()
    {
        var text = new AsciiText(0);
        for (int i = 0; i < Cases / 10; i++)
        {
            long value = Signed();
            int decimals = _random.Next(19);
            text.Clear();
            text.AppendDecimal(value, decimals);
            Assert.AreEqual(value / (decimal)Math.Pow(10, decimals), decimal.Parse(text.ToString(), CultureInfo.InvariantCulture));

            long milliseconds = _random.NextInt64(15_000_000_000_000);
            text.Clear();
            UtcText.Append(text, milliseconds);
            Assert.AreEqual(DateTime.UnixEpoch.AddTicks(milliseconds * 10_000).ToString("yyyy-MM-ddTHH:mm:ss.fffZ", CultureInfo.InvariantCulture), text.ToString());
        }
    }

    private long Positive() => Math.Max(1, _random.NextInt64() >> _random.Next(63));

    private long Signed() => Positive() * ((2 * _random.Next(2)) - 1);
}
