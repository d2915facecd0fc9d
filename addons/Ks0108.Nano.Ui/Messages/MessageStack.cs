namespace Ks0108.Nano.Ui
{
    /// <summary>The message boxes that await an answer. The newest is on top, and takes the keys.</summary>
    internal sealed class MessageStack
    {
        public MessageBox Top;

        public void Add(MessageBox message)
        {
            for (MessageBox shown = Top; shown != null; shown = shown.Beneath)
            {
                if (shown == message)
                {
                    return;
                }
            }

            message.MarkedButton = 0;
            message.Beneath = Top;
            Top = message;
        }

        public void Remove(MessageBox message)
        {
            if (Top == message)
            {
                Top = message.Beneath;
                return;
            }

            for (MessageBox above = Top; above != null; above = above.Beneath)
            {
                if (above.Beneath == message)
                {
                    above.Beneath = message.Beneath;
                }
            }
        }

        public void Handle(Key key)
        {
            MessageBox message = Top;
            if (key == Key.Enter || key == Key.Back)
            {
                Remove(message);
                message.Answered?.Invoke(key == Key.Enter ? message.MarkedButton : MessageBox.Cancelled);
                return;
            }

            int count = message.Buttons.Length;
            message.MarkedButton = (message.MarkedButton + (key == Key.Down || key == Key.Right ? 1 : count - 1)) % count;
        }
    }
}
