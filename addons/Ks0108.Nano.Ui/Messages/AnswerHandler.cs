namespace Ks0108.Nano.Ui
{
    /// <summary>Takes the answer to a <see cref="MessageBox"/>.</summary>
    /// <param name="button">The index of the button that was chosen, or <see cref="MessageBox.Cancelled"/>.</param>
    public delegate void AnswerHandler(int button);
}
