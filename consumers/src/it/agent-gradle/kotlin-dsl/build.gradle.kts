plugins { java }

// MANUAL agent.md#Gradle 1
