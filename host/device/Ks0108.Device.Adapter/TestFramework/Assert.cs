using System;
using TestFrameworkShared;

namespace nanoFramework.TestFramework
{
    /// <summary>
    /// The assertions that the device tests use, with nanoFramework.TestFramework's signatures. This folder also serves
    /// as that package's declarations in the device build check, so it uses only what CoreLibrary has.
    /// </summary>
    public static class Assert
    {
        public static void AreEqual(bool expected, bool actual, string message = "") => Same(expected, actual, message);

        public static void AreEqual(byte expected, byte actual, string message = "") => Same(expected, actual, message);

        public static void AreEqual(char expected, char actual, string message = "") => Same(expected, actual, message);

        public static void AreEqual(int expected, int actual, string message = "") => Same(expected, actual, message);

        public static void AreEqual(long expected, long actual, string message = "") => Same(expected, actual, message);

        public static void AreEqual(string expected, string actual, string message = "") =>
            Same(expected, actual, message);

        public static void Contains(string expected, string value, string message = "") =>
            IsTrue(value.Contains(expected), "<" + value + "> lacks <" + expected + ">. " + message);

        public static void IsFalse(bool condition, string message = "") => IsTrue(!condition, message);

        public static void IsNull(object value, string message = "") => Same(null, value, message);

        public static void IsTrue(bool condition, string message = "")
        {
            if (!condition)
            {
                throw new AssertFailedException(message);
            }
        }

        public static void SkipTest(string message = null) => throw new SkipTestException(message);

        public static void ThrowsException(Type exception, Action action, string message = "")
        {
            Type thrown = null;
            try
            {
                action();
            }
            catch (Exception caught)
            {
                thrown = caught.GetType();
            }

            Same(exception, thrown, message);
        }

        private static void Same(object expected, object actual, string message) =>
            IsTrue(Equals(expected, actual), "Expected <" + expected + ">, but got <" + actual + ">. " + message);
    }
}
