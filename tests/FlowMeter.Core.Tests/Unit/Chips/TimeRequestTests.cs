using System;
using FlowMeter.Core.Chips;

namespace FlowMeter.Core.Tests.Unit.Chips;

[TestClass]
public class TimeRequestTests
{
    // New Year of 2026 and of 2040, which lies after the count has wrapped.
    [TestMethod]
    [DataRow("ED003780", "1767225600")]
    [DataRow("0754FD00", "2208988800")]
    public void AnAnswerGivesTheTime(string secondsSince1900, string unixSeconds)
    {
        var request = new TimeRequest(0x0102030405060708);

        Assert.IsTrue(request.TryRead(Answer(request, secondsSince1900), 48, out long seconds));
        Assert.AreEqual(unixSeconds, seconds.ToString());
    }

    // A client's packet, an unsynchronised server, a refusal (stratum 0), stratum 16, and the answer to another question.
    [TestMethod]
    [DataRow(0, 0x23)]
    [DataRow(0, 0xE4)]
    [DataRow(1, 0)]
    [DataRow(1, 16)]
    [DataRow(31, 0x77)]
    public void AnAnswerThatCannotBeTrustedIsRefused(int index, int value)
    {
        var request = new TimeRequest(0x0102030405060708);
        byte[] answer = Answer(request, "ED003780");
        answer[index] = (byte)value;

        Assert.IsFalse(request.TryRead(answer, 48, out _));
    }

    [TestMethod]
    public void AShortOrTimelessAnswerIsRefused()
    {
        var request = new TimeRequest(5);

        Assert.IsFalse(request.TryRead(Answer(request, "ED003780"), 47, out _));
        Assert.IsFalse(request.TryRead(Answer(request, "00000000"), 48, out _));
    }

    private static byte[] Answer(TimeRequest request, string seconds)
    {
        byte[] answer = new byte[48];
        answer[0] = 0x24;
        answer[1] = 2;
        Array.Copy(request.Packet, 40, answer, 24, 8);
        for (int i = 0; i < 4; i++)
        {
            answer[40 + i] = Convert.ToByte(seconds.Substring(2 * i, 2), 16);
        }

        return answer;
    }
}
