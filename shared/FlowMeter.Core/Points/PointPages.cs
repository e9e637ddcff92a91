using FlowMeter.Core.Storage;

namespace FlowMeter.Core.Points;

/// <summary>The points in flash, ten to a file: few enough for the heap, and enough to use the flash's large blocks well.</summary>
internal sealed class PointPages
{
    private const int PerPage = 10;
    private const int FormatVersion = 1;

    private readonly MeterStorage _storage;

    /// <summary>The display asks for one point again and again.</summary>
    private RecordedPoint? _latest;

    internal PointPages(MeterStorage storage)
    {
        _storage = storage;
    }

    /// <summary>The point with this number, or null if it is lost.</summary>
    internal RecordedPoint? Read(int number)
    {
        if (_latest == null || _latest.Number != number)
        {
            FieldReader? page = PageOf(number).Load();
            byte[] stored = new byte[0];
            for (int place = (number - 1) % PerPage; page != null && place >= 0; place--)
            {
                stored = page.ReadBytes();
            }

            _latest = stored.Length == 0 ? null : new RecordedPoint(number, stored);
        }

        return _latest;
    }

    /// <summary>Stores a point after those before it on its page. One of them that is lost stays an empty place.</summary>
    internal bool Write(RecordedPoint point)
    {
        StoredFile file = PageOf(point.Number);
        int before = (point.Number - 1) % PerPage;
        FieldReader? old = before == 0 ? null : file.Load();
        var page = new FieldWriter();
        for (int place = 0; place < before; place++)
        {
            page.Write(old == null ? new byte[0] : old.ReadBytes());
        }

        page.Write(point.ToBytes());
        _latest = null;
        return file.Save(page);
    }

    /// <summary>Frees the pages of this many points.</summary>
    internal void Delete(int count)
    {
        _latest = null;
        for (int number = 1; number <= count; number += PerPage)
        {
            PageOf(number).Delete();
        }
    }

    private StoredFile PageOf(int number) => _storage.Open("points" + ((number - 1) / PerPage).ToString(), FormatVersion, StoredParts.Points);
}
