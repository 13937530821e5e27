package app;

class Helper {
    static double gain() {
        return 10;
    }
}
