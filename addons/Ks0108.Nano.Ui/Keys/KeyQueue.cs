namespace Ks0108.Nano.Ui
{
    /// <summary>Carries keys from any thread to the one that draws, in order.</summary>
    internal sealed class KeyQueue
    {
        private readonly byte[] _keys = new byte[Screen.MaxWaitingKeys];
        private int _first;
        private int _count;

        /// <summary>Another thread can add to it at any time, so it is a lower bound.</summary>
        public int Count => _count;

        public bool TryAdd(Key key)
        {
            lock (_keys)
            {
                if (_count == _keys.Length)
                {
                    return false;
                }

                _keys[(_first + _count++) % _keys.Length] = (byte)key;
                return true;
            }
        }

        /// <summary>Takes the oldest key. There must be one.</summary>
        public Key Take()
        {
            lock (_keys)
            {
                var key = (Key)_keys[_first];
                _first = (_first + 1) % _keys.Length;
                _count--;
                return key;
            }
        }
    }
}
