package app;

public class Main {
    public static void main(String[] arguments) {
        System.out.println("plain " + FormulasLine.amplified(1));
    }
}
