using System;
using System.Collections;
using FlowMeter.Core.Commands.Parsing;

namespace FlowMeter.Core.Commands;

/// <summary>The one table of commands, which drives the parser, the help, the setup file and the reference page.</summary>
public sealed class CommandTable
{
    private const int RowBits = 8;

    private readonly ArrayList _groups = new();

    /// <summary>For each row a digest of its header's start, its group and its index there, so that a search makes few rows.</summary>
    private int[] _rows = new int[0];

    internal CommandTable()
    {
    }

    /// <summary>The number of rows.</summary>
    public int Count => _rows.Length;

    /// <summary>The number of lines in the setup file.</summary>
    internal int SetupLineCount
    {
        get
        {
            int count = 0;
            for (int i = 0; i < _groups.Count; i++)
            {
                count += _groups[i] is ISetupSource source ? source.SetupLineCount : 0;
            }

            return count;
        }
    }

    /// <summary>Adds a group's rows.</summary>
    public void Add(ICommandGroup group)
    {
        for (int index = 0; group.Row(index) is { } row; index++)
        {
            int[] rows = new int[_rows.Length + 1];
            Array.Copy(_rows, rows, _rows.Length);
            rows[_rows.Length] = (Header.Digest(row.Header.ToCharArray()) << (2 * RowBits)) | (_groups.Count << RowBits) | index;
            _rows = rows;
        }

        _groups.Add(group);
    }

    /// <summary>The row at an index from 0.</summary>
    public CommandDefinition Row(int index) => ((ICommandGroup)_groups[(_rows[index] >> RowBits) & 255]!).Row(_rows[index] & 255)!;

    /// <summary>A quick test that two rows of one group always pass.</summary>
    internal bool BeginAlike(int one, int other) => _rows[one] >> (2 * RowBits) == _rows[other] >> (2 * RowBits);

    /// <summary>The row that a whole header in capitals names, or null.</summary>
    internal CommandDefinition? Find(string header)
    {
        char[] typed = header.ToCharArray();
        int digest = Header.Digest(typed);
        for (int i = 0; i < _rows.Length; i++)
        {
            if (_rows[i] >> (2 * RowBits) == digest && Row(i) is { } row && Header.Matches(row.Header.ToCharArray(), typed))
            {
                return row;
            }
        }

        return null;
    }

    /// <summary>The setup file's line at an index from 0.</summary>
    internal string SetupLine(int index)
    {
        for (int i = 0; i < _groups.Count; i++)
        {
            if (_groups[i] is ISetupSource source)
            {
                int count = source.SetupLineCount;
                if (index < count)
                {
                    return source.SetupLine(index);
                }

                index -= count;
            }
        }

        return "";
    }
}
