namespace Ks0108.Nano.Ui
{
    /// <summary>The latest samples of a chart, and the least and greatest of them. NaN is a missing sample.</summary>
    internal sealed class SampleHistory
    {
        private readonly float[] _samples;
        private int _newest;
        private bool _areExtremesStale;
        private bool _hasExtremes;
        private float _least;
        private float _greatest;

        public SampleHistory(int capacity)
        {
            _samples = new float[capacity];
            Clear();
        }

        /// <summary>The sample that so many others have followed.</summary>
        public float this[int age] => _samples[age <= _newest ? _newest - age : _newest - age + _samples.Length];

        public void Clear()
        {
            for (int index = 0; index < _samples.Length; index++)
            {
                _samples[index] = float.NaN;
            }

            _hasExtremes = false;
        }

        public void Add(float sample)
        {
            _newest = (_newest + 1) % _samples.Length;
            float lost = _samples[_newest];
            _samples[_newest] = sample;

            // Searching all the samples takes milliseconds, so it waits until an extreme is lost and not replaced.
            if (!double.IsNaN(lost) && (lost == _least || lost == _greatest) && (double.IsNaN(sample) || sample != lost))
            {
                _areExtremesStale = true;
            }

            Include(sample);
        }

        /// <summary>Gives zeros where all the samples are missing.</summary>
        public void GetExtremes(out double least, out double greatest)
        {
            if (_areExtremesStale)
            {
                _areExtremesStale = false;
                _hasExtremes = false;
                foreach (float sample in _samples)
                {
                    Include(sample);
                }
            }

            least = _hasExtremes ? _least : 0;
            greatest = _hasExtremes ? _greatest : 0;
        }

        private void Include(float sample)
        {
            if (!double.IsNaN(sample))
            {
                _least = _hasExtremes && _least < sample ? _least : sample;
                _greatest = _hasExtremes && _greatest > sample ? _greatest : sample;
                _hasExtremes = true;
            }
        }
    }
}
