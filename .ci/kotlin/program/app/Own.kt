package app

fun gain(): Double = 7.0
